<configuration>
  <!-- No appender: tests that care about the log capture it. -->
  <root level="WARN"/>
</configuration>

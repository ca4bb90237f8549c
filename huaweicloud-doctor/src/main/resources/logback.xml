<!-- Logs hold names, paths and the cloud's own texts, so there are none. -->
<configuration>
  <root level="OFF"/>
</configuration>

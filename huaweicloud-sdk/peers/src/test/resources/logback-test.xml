<configuration>
  <!-- Huawei's SDK logs every call, and a stack trace for each refusal that a test asks for. -->
  <root level="OFF"/>
</configuration>

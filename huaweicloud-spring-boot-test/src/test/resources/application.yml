# What a real application might have. The addresses lead nowhere, so a call that used one would fail.
spring.main.banner-mode: "off"
huaweicloud:
  region: ap-southeast-3
  project-id: real-project
  endpoint: http://127.0.0.1:1/{service}
  endpoints:
    vpc: http://127.0.0.1:1
  auth:
    access-key: ${HUAWEICLOUD_SDK_AK}
    secret-key: ${HUAWEICLOUD_SDK_SK}
  accounts:
    ops:
      endpoint: http://127.0.0.1:1/{service}
      auth:
        username: ops
        password: ${OPS_PASSWORD}
  emulator:
    enabled: false
    port: 1

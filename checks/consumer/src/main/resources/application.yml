huaweicloud:
  region: cn-north-4
  auth:
    access-key: ${HUAWEICLOUD_SDK_AK}
    secret-key: ${HUAWEICLOUD_SDK_SK}

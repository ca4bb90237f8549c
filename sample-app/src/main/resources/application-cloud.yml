# A real account. The starter finds HUAWEICLOUD_SDK_AK and HUAWEICLOUD_SDK_SK by itself.
huaweicloud:
  region: ${HUAWEICLOUD_REGION}
  emulator.enabled: false

# The Files panel is off until SAMPLE_BUCKET names a bucket in that region.
sample.bucket: ""

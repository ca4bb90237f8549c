spring:
  application.name: sample-app
  main.banner-mode: "off"

# There is no login.
server.address: 127.0.0.1

huaweicloud:
  region: cn-north-4
  emulator.enabled: true

sample.bucket: shop-files

management:
  endpoints.web.exposure.include: health, metrics, prometheus
  endpoint.health.show-details: always
  # The Grafana dashboard's percentiles need these buckets.
  metrics.distribution.percentiles-histogram:
    huaweicloud.client.requests: true
    huaweicloud.client.requests.active: false

package io.hwspring.cloud.autoconfigure;

import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;

/** The health indicator of Spring Boot 4. */
final class HuaweiCloudHealthIndicator implements HealthIndicator, AutoCloseable {

    private final HealthCheck check;

    HuaweiCloudHealthIndicator(HealthCheck check) {
        this.check = check;
    }

    @Override
    public Health health() {
        HealthCheck.Result result = check.run();
        return Health.status(result.status()).withDetails(result.details()).build();
    }

    @Override
    public void close() {
        check.close();
    }
}

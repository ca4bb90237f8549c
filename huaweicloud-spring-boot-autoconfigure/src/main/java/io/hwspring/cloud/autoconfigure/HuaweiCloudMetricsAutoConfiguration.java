package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.http.PoolUsage;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.internal.Sessions;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.function.ToIntFunction;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

/** The retry counter and the pool's gauges. Calls are timed through the application's observation registry. */
@AutoConfiguration(after = HuaweiCloudAutoConfiguration.class)
@ConditionalOnClass(MeterBinder.class)
@ConditionalOnBean({HuaweiCloud.class, HuaweiCloudProperties.class})
public final class HuaweiCloudMetricsAutoConfiguration {

    HuaweiCloudMetricsAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean(name = "huaweiCloudMeterBinder")
    MeterBinder huaweiCloudMeterBinder(HuaweiCloud cloud) {
        return registry -> Sessions.of(cloud).ifPresent(session -> bind(session, registry));
    }

    private static void bind(Session session, MeterRegistry registry) {
        gauge(session, "leased", "Connections in use", PoolUsage::leased).register(registry);
        gauge(session, "idle", "Open connections that are free", PoolUsage::idle)
                .register(registry);
        gauge(session, "pending", "Calls that wait for a connection", PoolUsage::pending)
                .register(registry);
        gauge(session, "max", "Size of the connection pool", PoolUsage::max).register(registry);

        Meter.MeterProvider<Counter> retries = Counter.builder("huaweicloud.client.retries")
                .description("Attempts after a call's first")
                .withRegistry(registry);
        session.onRetry((service, operation, region, reason) -> retries.withTags(
                        "service", service, "operation", operation, "region", region, "reason", reason)
                .increment());
    }

    private static Gauge.Builder<Session> gauge(
            Session session, String name, String description, ToIntFunction<PoolUsage> value) {
        return Gauge.builder("huaweicloud.client.pool." + name, session, owner -> value.applyAsInt(owner.pool()))
                .description(description);
    }
}

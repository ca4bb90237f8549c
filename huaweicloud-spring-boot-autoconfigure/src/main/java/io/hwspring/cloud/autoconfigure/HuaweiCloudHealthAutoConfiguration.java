package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.internal.Sessions;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.context.annotation.Bean;

/** The {@code huaweicloud} health indicator. */
@AutoConfiguration(after = HuaweiCloudAutoConfiguration.class)
@ConditionalOnClass(
        name = {
            "org.springframework.boot.health.contributor.HealthIndicator",
            "org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator"
        })
@ConditionalOnBean({HuaweiCloud.class, HuaweiCloudProperties.class})
@ConditionalOnEnabledHealthIndicator("huaweicloud")
public final class HuaweiCloudHealthAutoConfiguration {

    HuaweiCloudHealthAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean(name = {"huaweicloudHealthIndicator", "huaweicloudHealthContributor"})
    HuaweiCloudHealthIndicator huaweicloudHealthIndicator(HuaweiCloud cloud, HuaweiCloudProperties properties) {
        return new HuaweiCloudHealthIndicator(new HealthCheck(Sessions.of(cloud).orElse(null), properties.health()));
    }
}

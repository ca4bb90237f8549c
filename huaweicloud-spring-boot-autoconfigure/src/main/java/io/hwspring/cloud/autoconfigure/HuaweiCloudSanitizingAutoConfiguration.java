package io.hwspring.cloud.autoconfigure;

import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;

/** Keeps our secrets out of the {@code env} and {@code configprops} endpoints, even where they show values. */
@AutoConfiguration(after = HuaweiCloudAutoConfiguration.class)
@ConditionalOnClass(SanitizingFunction.class)
@ConditionalOnBean(HuaweiCloudProperties.class)
public final class HuaweiCloudSanitizingAutoConfiguration {

    HuaweiCloudSanitizingAutoConfiguration() {}

    @Bean
    SanitizingFunction huaweiCloudSanitizingFunction(HuaweiCloudProperties properties) {
        return new SecretMask(properties);
    }

    @Bean
    SanitizingFunction huaweiCloudImportedSecretMask(ConfigurableEnvironment environment) {
        return new ImportedSecretMask(environment);
    }
}

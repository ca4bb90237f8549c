package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.annotation.Bean;

/** Hands SMN's callbacks to the application's {@code @SmnListener} methods. Without one, there is no route. */
@AutoConfiguration(after = HuaweiCloudAutoConfiguration.class)
@ConditionalOnBean(HuaweiCloudProperties.class)
@ConditionalOnBooleanProperty(name = "huaweicloud.services.smn.enabled", matchIfMissing = true)
public final class HuaweiCloudSmnAutoConfiguration {

    HuaweiCloudSmnAutoConfiguration() {}

    @Bean
    SmnRegistrar huaweiCloudSmnRegistrar(
            ConfigurableListableBeanFactory beans,
            ObjectProvider<HuaweiCloud> cloud,
            HuaweiCloudProperties properties) {
        return new SmnRegistrar(beans, cloud, properties.smn().callbackPath());
    }
}

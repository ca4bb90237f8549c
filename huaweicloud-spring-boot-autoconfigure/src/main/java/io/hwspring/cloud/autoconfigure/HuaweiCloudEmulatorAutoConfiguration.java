package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;

/** Starts the emulator when {@code huaweicloud.emulator.enabled} is true. */
@AutoConfiguration(before = HuaweiCloudAutoConfiguration.class)
@ConditionalOnClass(HuaweiCloudEmulator.class)
@ConditionalOnBooleanProperty(name = "huaweicloud.enabled", matchIfMissing = true)
@Conditional(OnEmulatorEnabledCondition.class)
@EnableConfigurationProperties(HuaweiCloudProperties.class)
public final class HuaweiCloudEmulatorAutoConfiguration {

    HuaweiCloudEmulatorAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    HuaweiCloudEmulator huaweiCloudEmulator(HuaweiCloudProperties properties) {
        HuaweiCloudEmulator emulator = EmulatorDestination.start(properties);
        LogFactory.getLog(HuaweiCloudEmulatorAutoConfiguration.class)
                .info("Huawei Cloud calls go to the emulator at " + emulator.endpoint());
        return emulator;
    }

    @Bean
    Destination huaweiCloudEmulatorDestination(HuaweiCloudEmulator emulator, HuaweiCloudProperties properties) {
        return new EmulatorDestination(emulator, properties);
    }

    @Bean
    static StrayCloudGuard huaweiCloudStrayCloudGuard(ObjectProvider<HuaweiCloudEmulator> emulator) {
        return new StrayCloudGuard(emulator);
    }
}

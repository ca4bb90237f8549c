package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class HealthSwitchTest {

    @EnableAutoConfiguration
    static class Bare {}

    @ParameterizedTest
    @CsvSource({"true,true,true", "true,false,false", "false,,false", "false,true,true"})
    void theIndicatorsOwnSwitchBeatsThatOfAll(boolean all, Boolean own, boolean present) {
        new ApplicationContextRunner()
                .withUserConfiguration(Bare.class)
                .withPropertyValues("management.health.defaults.enabled=" + all)
                .withPropertyValues(
                        own == null ? new String[0] : new String[] {"management.health.huaweicloud.enabled=" + own})
                .run(context -> assertThat(context.containsBean("huaweicloudHealthIndicator"))
                        .isEqualTo(present));
    }
}

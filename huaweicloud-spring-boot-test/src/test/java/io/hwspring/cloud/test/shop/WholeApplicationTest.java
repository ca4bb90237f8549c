package io.hwspring.cloud.test.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.test.AutoConfigureHuaweiCloudEmulator;
import org.junit.jupiter.api.RepeatedTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@SpringBootTest(properties = "huaweicloud.emulator.enabled=false")
@AutoConfigureHuaweiCloudEmulator
class WholeApplicationTest {

    @Autowired
    HuaweiCloudEmulator emulator;

    @DynamicPropertySource
    static void switchOff(DynamicPropertyRegistry registry) {
        registry.add("huaweicloud.emulator.enabled", () -> "false");
    }

    @RepeatedTest(2)
    void noPropertyTurnsTheEmulatorOff(@Autowired Networks networks, @Autowired ApplicationContext context) {
        networks.open("shop");

        assertThat(networks.names()).containsExactly("shop");
        assertThat(emulator.requests("vpc")).isNotEmpty();
        assertThat(context.getBeanNamesForType(Checkout.class)).hasSize(1);
    }

    @RepeatedTest(2)
    void healthIsNotCached(@Autowired @Qualifier("huaweicloudHealthIndicator") HealthIndicator indicator) {
        assertThat(indicator.health().getStatus()).isEqualTo(Status.UP);

        emulator.nextCall("iam").fail(503);
        assertThat(indicator.health().getStatus()).isEqualTo(Status.DOWN);
    }
}

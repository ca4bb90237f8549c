package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.test.AutoConfigureHuaweiCloudEmulator;
import io.micrometer.core.instrument.MeterRegistry;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
@AutoConfigureHuaweiCloudEmulator
class ActuatorTest {

    @Autowired
    HuaweiCloudEmulator emulator;

    @Test
    void healthFollowsTheCloud(@Autowired HealthEndpoint health) {
        assertThat(health.healthForPath("huaweicloud").getStatus()).isEqualTo(Status.UP);

        emulator.nextCall("iam").fail(503);

        assertThat(health.healthForPath("huaweicloud").getStatus()).isEqualTo(Status.DOWN);
    }

    @Test
    void callsAndRetriesAreMeasured(@Autowired EcsClient ecs, @Autowired MeterRegistry meters) {
        emulator.nextCall("ecs").throttle();

        ecs.servers().list().toList();

        assertThat(meters.get("huaweicloud.client.requests")
                        .tags("service", "ecs", "operation", "servers.list", "status", "200", "outcome", "SUCCESS")
                        .timer()
                        .count())
                .isEqualTo(1);
        assertThat(meters.get("huaweicloud.client.retries")
                        .tag("service", "ecs")
                        .counter()
                        .count())
                .isEqualTo(1);
        assertThat(meters.get("huaweicloud.client.pool.max").gauge().value()).isEqualTo(100);
    }
}

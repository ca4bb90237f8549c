package io.hwspring.cloud.test.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.RecordedRequest;
import io.hwspring.cloud.test.HuaweiCloudTest;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.ApplicationContext;

@HuaweiCloudTest(value = Networks.class, properties = "huaweicloud.retry.max-attempts=3")
class SliceTest {

    @Autowired
    Networks networks;

    @Autowired
    HuaweiCloud cloud;

    @Autowired
    HuaweiCloudEmulator emulator;

    @Test
    void holdsTheListedComponentsAndCustomizersAlone(@Autowired ApplicationContext context) {
        networks.open("shop");

        assertThat(emulator.requests("vpc").get(0).header("X-Shop")).isEqualTo("yes");
        assertThat(context.getBeanNamesForType(Checkout.class)).isEmpty();
        assertThat(context.getBeanNamesForType(HealthIndicator.class)).isEmpty();
    }

    @Test
    void keepsTheApplicationsRegionAndTakesTheTestsProperties() {
        assertThat(emulator.region()).isEqualTo("ap-southeast-3");

        emulator.nextCalls("vpc", 5).throttle();
        assertThatThrownBy(networks::names).isInstanceOf(ThrottledException.class);
        assertThat(emulator.requests("vpc")).hasSize(3);
    }

    @RepeatedTest(2)
    void startsWithNoResourceFaultOrRequest() {
        assertThat(emulator.requests()).isEmpty();
        assertThat(networks.names()).isEmpty();

        networks.open("left-behind");
        emulator.nextCalls("vpc", 10).fail(400);
    }

    @RepeatedTest(2)
    void startsWithNoStaleToken() {
        cloud.account("ops").vpc().vpcs().list().toList();
        assertThat(emulator.requests()).extracting(RecordedRequest::status).containsExactly(201, 200);

        emulator.expireTokens();
    }

    @RepeatedTest(2)
    void startsWithNoLockOut() {
        assertThat(networks.names()).isEmpty();

        emulator.nextCalls("vpc", 10).fail(401, "APIGW.0301", "verify aksk signature fail");
        for (int i = 0; i < 10; i++) {
            assertThatThrownBy(networks::names).isInstanceOf(UnauthorizedException.class);
        }
        assertThat(emulator.requests("vpc")).hasSizeLessThan(10);
    }

    @RepeatedTest(2)
    void startsWithNoClockCorrection() {
        networks.names();
        assertThat(emulator.requests()).hasSize(1);

        emulator.advanceClock(Duration.ofHours(1));
        networks.names();
    }

    @Nested
    class InANestedClass {

        @BeforeEach
        void prepare() {
            networks.open("prepared");
        }

        @RepeatedTest(2)
        void theResetComesBeforeThePreparation() {
            assertThat(networks.names()).containsExactly("prepared");
        }
    }
}

package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import io.hwspring.cloud.emulator.RecordedRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.autoconfigure.actuate.endpoint.HealthEndpointAutoConfiguration;
import org.springframework.boot.health.autoconfigure.registry.HealthContributorRegistryAutoConfiguration;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;

class HealthTest {

    @RegisterExtension
    final Applications apps = new Applications();

    @ParameterizedTest
    @ValueSource(strings = {"aksk", "token"})
    void isUpWhenTheCloudKnowsUs(String mode) {
        apps.inMode(mode)
                .run(context -> assertThat(Applications.health(context))
                        .isEqualTo(
                                Health.up().withDetail("region", "cn-north-4").build()));
    }

    @Test
    void isNamedHuaweicloudInTheEndpoint() {
        apps.withKey()
                .withConfiguration(AutoConfigurations.of(
                        HealthContributorRegistryAutoConfiguration.class, HealthEndpointAutoConfiguration.class))
                .run(context -> assertThat(context.getBean(HealthEndpoint.class)
                                .healthForPath("huaweicloud")
                                .getStatus())
                        .isEqualTo(Status.UP));
    }

    @Test
    void isUnknownWhenNothingIsConfigured() {
        Applications.bare()
                .run(context ->
                        assertThat(Applications.health(context).getStatus()).isEqualTo(Status.UNKNOWN));
    }

    @ParameterizedTest
    @CsvSource({"403,UP", "429,UP", "401,DOWN", "503,DOWN"})
    void judgesTheAnswer(int answer, String status) {
        apps.emulator.nextCalls(5).fail(answer);
        apps.withKey()
                .run(context -> assertThat(
                                Applications.health(context).getStatus().getCode())
                        .isEqualTo(status));
    }

    @Test
    void isDownWithTheCauseWhenTheConnectionBreaks() {
        apps.emulator.nextCalls(5).dropConnection();
        apps.withKey()
                .run(context -> assertThat(
                                Applications.health(context).getDetails().get("error"))
                        .asString()
                        .startsWith("TransportException"));
    }

    @Test
    void manyPollsMakeOneCallUntilTheCacheExpires() {
        AtomicReference<Duration> offset = new AtomicReference<>(Duration.ZERO);
        Instant start = Instant.now();
        Clock clock = ((InstantSource) () -> start.plus(offset.get())).withZone(ZoneOffset.UTC);
        Timekeeper time = new Timekeeper() {
            @Override
            public Clock clock() {
                return clock;
            }

            @Override
            public void sleep(Duration duration) {
                throw new AssertionError("A probe does not wait");
            }
        };
        apps.withKey(Applications.bare(Sandbox.empty().withTime(time))).run(context -> {
            Applications.inParallel(16, 64, number -> Applications.health(context));
            offset.set(Duration.ofSeconds(29));
            Applications.health(context);
            assertThat(apps.emulator.requests()).hasSize(1);

            offset.set(Duration.ofSeconds(30));
            Applications.health(context);
            assertThat(apps.emulator.requests()).hasSize(2);
        });
    }

    @Test
    @Timeout(50)
    void aStalledCloudIsDown() {
        apps.emulator.nextCalls(5).stall(Duration.ofHours(1));
        apps.withKey()
                .withPropertyValues("huaweicloud.health.timeout=200ms")
                .run(context ->
                        assertThat(Applications.health(context).getStatus()).isEqualTo(Status.DOWN));
    }

    @Test
    @Timeout(50)
    void aHangingProviderIsDownHoldsOneThreadAndEndsWithTheContext() {
        List<Thread> hanging = new CopyOnWriteArrayList<>();
        HuaweiCloudCredentialsProvider provider = () -> {
            hanging.add(Thread.currentThread());
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            throw new IllegalStateException("interrupted");
        };
        apps.pointed(Applications.bare())
                .withBean(HuaweiCloudCredentialsProvider.class, () -> provider)
                .withPropertyValues("huaweicloud.health.timeout=200ms", "huaweicloud.health.cache-ttl=0")
                .run(context -> {
                    Applications.health(context);
                    await().until(() -> !hanging.isEmpty());
                    for (int poll = 0; poll < 5; poll++) {
                        assertThat(Applications.health(context).getDetails().get("error"))
                                .asString()
                                .contains("huaweicloud.health.timeout");
                    }
                });

        assertThat(hanging).hasSize(1);
        await().until(() -> !hanging.get(0).isAlive());
    }

    @Test
    void reportsEachListedService() {
        apps.emulator.nextCall("vpc").fail(500);
        apps.withKey()
                .withPropertyValues("huaweicloud.health.services=ECS, vpc,autoscaling")
                .run(context -> {
                    Health health = Applications.health(context);
                    assertThat(health.getStatus()).isEqualTo(Status.DOWN);
                    assertThat(health.getDetails())
                            .containsEntry("checks", Map.of("ecs", "UP", "vpc", "DOWN", "as", "UP"));
                });
    }

    @Test
    void everyServiceCanBeProbed() {
        apps.withKey()
                .withPropertyValues("huaweicloud.health.services=" + String.join(",", BeansTest.services()))
                .run(context ->
                        assertThat(Applications.health(context).getDetails()).doesNotContainKey("error"));
        assertThat(apps.emulator.requests())
                .extracting(RecordedRequest::service)
                .containsAll(BeansTest.services());
    }

    @Test
    void probesNamedAccountsWhenThereIsNoDefaultOne() {
        apps.pointed(Applications.bare())
                .withPropertyValues(
                        "huaweicloud.accounts.good.auth.access-key=" + apps.emulator.accessKey(),
                        "huaweicloud.accounts.good.auth.secret-key=" + apps.emulator.secretKey(),
                        "huaweicloud.accounts.bad.auth.access-key=UNKNOWN",
                        "huaweicloud.accounts.bad.auth.secret-key=wrong")
                .run(context -> assertThat(Applications.health(context).getDetails())
                        .containsEntry("checks", Map.of("good", "UP", "bad", "DOWN")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"huaweicloud", "defaults"})
    void canBeSwitchedOff(String name) {
        Applications.bare()
                .withPropertyValues("management.health." + name + ".enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(HealthIndicator.class));
    }

    @Test
    void givesWayToTheApplicationsOwn() {
        Applications.bare()
                .withBean(
                        "huaweicloudHealthIndicator",
                        HealthIndicator.class,
                        () -> () -> Health.outOfService().build())
                .run(context ->
                        assertThat(Applications.health(context).getStatus()).isEqualTo(Status.OUT_OF_SERVICE));
    }
}

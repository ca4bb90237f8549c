package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.ecs.EcsClient;
import io.micrometer.common.KeyValue;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.observation.ObservationFilter;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class MetricsTest {

    @RegisterExtension
    final Applications apps = new Applications();

    private final ApplicationContextRunner runner = apps.withKey().withConfiguration(Applications.metrics());

    @Test
    void aThousandIdsMakeOneTimer() {
        runner.run(context -> {
            EcsClient ecs = context.getBean(EcsClient.class);
            for (int i = 0; i < 1000; i++) {
                String id = new UUID(0, i).toString();
                assertThatThrownBy(() -> ecs.servers().get(id)).isInstanceOf(NotFoundException.class);
            }

            assertThat(context.getBean(MeterRegistry.class)
                            .get("huaweicloud.client.requests")
                            .tag("service", "ecs")
                            .timers())
                    .singleElement()
                    .satisfies(timer -> {
                        assertThat(timer.count()).isEqualTo(1000);
                        assertThat(timer.getId().getTags())
                                .containsAll(Tags.of(
                                        "operation", "servers.get",
                                        "region", "cn-north-4",
                                        "status", "404",
                                        "outcome", "CLIENT_ERROR"));
                    });
        });
    }

    @Test
    void aRetriedCallIsTimedOnceAndItsRetriesAreCounted() {
        apps.emulator.nextCalls("vpc", 2).throttle();
        runner.run(context -> {
            Applications.listVpcs(context);

            MeterRegistry meters = context.getBean(MeterRegistry.class);
            Tags call = Tags.of("service", "vpc", "operation", "vpcs.list", "region", "cn-north-4");
            assertThat(meters.get("huaweicloud.client.requests").tags(call).timers())
                    .extracting(Timer::count)
                    .containsExactly(1L);
            assertThat(meters.get("huaweicloud.client.retries")
                            .tags(call.and("reason", "throttled"))
                            .counter()
                            .count())
                    .isEqualTo(2);
        });
    }

    @Test
    void theApplicationsCommonTagsJoinOursAndReplaceNone() {
        runner.withPropertyValues(
                        "management.observations.key-values.region=us-east",
                        "management.observations.key-values.service=shop",
                        "management.observations.key-values.stack=prod")
                .run(context -> {
                    Applications.listVpcs(context);
                    context.getBean(EcsClient.class).servers().waitUntilDeleted(new UUID(0, 1).toString());

                    MeterRegistry meters = context.getBean(MeterRegistry.class);
                    Tags both = Tags.of("region", "cn-north-4", "stack", "prod");
                    assertThat(meters.find("huaweicloud.client.requests")
                                    .tags(both.and("service", "vpc"))
                                    .timers())
                            .hasSize(1);
                    assertThat(meters.find("huaweicloud.client.waits")
                                    .tags(both.and("service", "ecs"))
                                    .timers())
                            .hasSize(1);
                });
    }

    @Test
    void theApplicationsOwnFilterCanStillRewriteATag() {
        runner.withPropertyValues("management.observations.key-values.region=us-east")
                .withBean(
                        ObservationFilter.class,
                        () -> observed -> observed.addLowCardinalityKeyValue(KeyValue.of("region", "any")))
                .run(context -> {
                    Applications.listVpcs(context);

                    assertThat(context.getBean(MeterRegistry.class)
                                    .get("huaweicloud.client.requests")
                                    .timers())
                            .extracting(timer -> timer.getId().getTag("region"))
                            .containsOnly("any");
                });
    }

    @Test
    void theGaugesShowABusyPool() {
        apps.emulator.nextCall("vpc").stall(Duration.ofHours(1));
        runner.withPropertyValues("huaweicloud.http.max-connections=1", "huaweicloud.http.connect-timeout=1m")
                .run(context -> {
                    MeterRegistry meters = context.getBean(MeterRegistry.class);
                    ToDoubleFunction<String> gauge = name -> meters.get("huaweicloud.client.pool." + name)
                            .gauge()
                            .value();
                    ExecutorService threads = Executors.newCachedThreadPool();
                    try {
                        for (int i = 0; i < 3; i++) {
                            threads.submit(() -> Applications.listVpcs(context));
                        }
                        await().atMost(Duration.ofMinutes(1))
                                .untilAsserted(() -> assertThat(Stream.of("leased", "idle", "pending", "max")
                                                .mapToDouble(gauge))
                                        .containsExactly(1.0, 0.0, 2.0, 1.0));
                    } finally {
                        threads.shutdownNow();
                    }
                });
    }
}

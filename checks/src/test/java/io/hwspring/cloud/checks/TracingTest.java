package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.evs.model.VolumeType;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.handler.DefaultTracingObservationHandler;
import io.micrometer.tracing.handler.PropagatingSenderTracingObservationHandler;
import io.micrometer.tracing.propagation.Propagator;
import io.micrometer.tracing.test.simple.SimpleSpan;
import io.micrometer.tracing.test.simple.SimpleTracer;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The spans that Micrometer Tracing makes of our observations, with the handlers that Spring Boot gives it. */
class TracingTest {

    private final SimpleTracer tracer = new SimpleTracer();
    private final ObservationRegistry registry = ObservationRegistry.create();

    @AutoClose
    private final HuaweiCloudEmulator emulator =
            EmulatorTime.stoppedEmulator().jobDuration(Duration.ofSeconds(3)).start();

    @AutoClose
    private final HuaweiCloud cloud = EmulatorTime.clientOf(emulator)
            .projectId(emulator.projectId())
            .domainId(emulator.domainId())
            .observationRegistry(registry)
            .build();

    @BeforeEach
    void trace() {
        registry.observationConfig()
                .observationHandler(new ObservationHandler.FirstMatchingCompositeObservationHandler(
                        new PropagatingSenderTracingObservationHandler<>(tracer, Propagator.NOOP),
                        new DefaultTracingObservationHandler(tracer)));
    }

    @Test
    void aCallIsAClientSpanWithItsPeerAndRequestId() {
        cloud.vpc().vpcs().create(v -> v.name("shop"));

        SimpleSpan span = tracer.getSpans().getFirst();
        assertThat(span.getKind()).isEqualTo(Span.Kind.CLIENT);
        assertThat(span.getRemoteServiceName()).isEqualTo("vpc");
        assertThat(span.getRemoteIp()).isEqualTo("127.0.0.1");
        assertThat(span.getRemotePort()).isEqualTo(emulator.port());
        assertThat(span.getTags())
                .containsEntry("server.address", "127.0.0.1")
                .containsKey("huaweicloud.request_id")
                .doesNotContainKey("http.request.resend_count")
                .containsOnlyKeys(
                        "service",
                        "operation",
                        "region",
                        "status",
                        "outcome",
                        "server.address",
                        "huaweicloud.request_id");
    }

    @Test
    void aFailureHasItsRetriesAndItsRequestId() {
        emulator.nextCalls("vpc", 2).throttle();
        emulator.nextCall("vpc").fail(503);

        assertThatThrownBy(() -> cloud.vpc().vpcs().get("00000000-0000-0000-0000-000000000000"))
                .isInstanceOfSatisfying(NotFoundException.class, failure -> {
                    assertThat(tracer.onlySpan().getError()).isSameAs(failure);
                    assertThat(tracer.onlySpan().getTags())
                            .containsEntry("huaweicloud.request_id", failure.requestId())
                            .containsEntry("http.request.resend_count", "3")
                            .containsEntry("huaweicloud.retry_reasons", "throttled,server")
                            .containsOnlyKeys(
                                    "service",
                                    "operation",
                                    "region",
                                    "status",
                                    "outcome",
                                    "server.address",
                                    "huaweicloud.request_id",
                                    "http.request.resend_count",
                                    "huaweicloud.retry_reasons");
                });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneSpanCoversAWaitAndItsPolls(boolean inBackground) {
        Job<?> job = createVolume();
        tracer.getSpans().clear();

        Observation.createNotStarted("order", registry)
                .observe(() -> inBackground ? job.toFuture().join() : job.await());

        List<SimpleSpan> spans = List.copyOf(tracer.getSpans());
        SimpleSpan wait = spans.get(1);
        assertThat(wait.getName()).isEqualTo("evs volumes.create wait");
        assertThat(wait.getParentId()).isEqualTo(spans.get(0).getSpanId());
        assertThat(spans.subList(2, spans.size()))
                .hasSizeGreaterThan(3)
                .allMatch(poll -> poll.getParentId().equals(wait.getSpanId()))
                .allMatch(poll -> !poll.getEndTimestamp().isAfter(wait.getEndTimestamp()));
    }

    @Test
    void aFailedJobMarksTheWaitAndNoPoll() {
        emulator.failNextJob();

        assertThatThrownBy(createVolume()::await).isInstanceOf(JobFailedException.class);

        assertThat(failed()).containsExactly("evs volumes.create wait");
    }

    @ParameterizedTest
    @ValueSource(strings = {"absent", "00000000-0000-0000-0000-000000000000"})
    void noFindThatReturnsLeavesAFailure(String idOrName) throws ReflectiveOperationException {
        int finds = 0;
        for (Method client : Imports.CLIENTS) {
            finds += findAllUnder(client.invoke(cloud), idOrName);
        }

        assertThat(finds).isGreaterThan(40);
        assertThat(tracer.getSpans())
                .anyMatch(span -> "404".equals(span.getTags().get("status")));
    }

    /** Gives the number of resources whose find has returned. */
    private int findAllUnder(Object resource, String idOrName) throws ReflectiveOperationException {
        int finds = 0;
        for (Method method : resource.getClass().getMethods()) {
            if (method.getName().equals("find") && method.getParameterCount() == 1) {
                int before = failed().size();
                try {
                    method.invoke(resource, idOrName);
                } catch (InvocationTargetException e) {
                    // The emulator lacks the resource, or the text cannot be its name.
                    continue;
                }
                assertThat(failed()).as("after %s", method).hasSize(before);
                finds++;
            } else if (method.getParameterCount() == 0
                    && !method.getName().matches("(get|list|create|find|refresh)([A-Z].*)?")
                    && method.getReturnType().getPackage()
                            == resource.getClass().getPackage()) {
                finds += findAllUnder(method.invoke(resource), idOrName);
            }
        }
        return finds;
    }

    @Test
    void absenceIsNoFailureWhereverItIsAnAnswer() {
        String id = "00000000-0000-0000-0000-000000000000";
        cloud.obs().buckets().create("photos");

        assertThat(cloud.vpc().vpcs().deleteIfExists(id)).isFalse();
        assertThat(cloud.evs().volumes().deleteIfExists(id).await()).isFalse();
        assertThat(cloud.ecs().servers().deleteIfExists(id).await()).isFalse();
        cloud.ecs().servers().waitUntilDeleted(id);
        assertThat(cloud.obs().objects().find("photos", "a.jpg")).isEmpty();
        assertThat(cloud.obs().buckets().getTags("photos")).isEmpty();
        assertThat(cloud.obs().objects().resource("absent", "folder/").exists()).isFalse();

        assertThat(failed()).isEmpty();
    }

    @Test
    void aFindThatIsRefusedStillFails() {
        emulator.nextCall("vpc").fail(403);

        assertThatThrownBy(() -> cloud.vpc().vpcs().find("shop")).isInstanceOf(ForbiddenException.class);

        assertThat(failed()).containsExactly("vpc vpcs.get");
    }

    private Job<?> createVolume() {
        return cloud.evs()
                .volumes()
                .create(v -> v.availabilityZone(emulator.availabilityZone())
                        .type(VolumeType.SSD)
                        .sizeGb(10));
    }

    private List<String> failed() {
        return tracer.getSpans().stream()
                .filter(span -> span.getError() != null
                        || !span.getTags().getOrDefault("outcome", "SUCCESS").equals("SUCCESS"))
                .map(SimpleSpan::getName)
                .toList();
    }
}

package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservationTest extends LoopbackFixture {

    private final List<String> stopped = new CopyOnWriteArrayList<>();

    private Session observed() {
        ObservationRegistry registry = ObservationRegistry.create();
        registry.observationConfig().observationHandler(new ObservationHandler<>() {
            @Override
            public boolean supportsContext(Observation.Context context) {
                return true;
            }

            @Override
            public void onStop(Observation.Context context) {
                stopped.add(context.getName()
                        + context.getLowCardinalityKeyValues().stream()
                                .map(tag -> " " + tag.getKey() + "=" + tag.getValue())
                                .collect(Collectors.joining()));
            }
        });
        return withKey().observationRegistry(registry).build();
    }

    @Test
    void aThousandIdsAndTheirRetriesMakeOneSetOfTags() {
        Session session = observed();
        server.next(Answer.of(429, ""));
        for (int i = 0; i < 1000; i++) {
            call(session, request(GET, "id-" + i));
        }
        assertThat(stopped)
                .hasSize(1000)
                .containsOnly(
                        "huaweicloud.client.requests operation=servers.get outcome=SUCCESS region=cn-north-4 service=ecs status=200");
    }

    @ParameterizedTest
    @CsvSource({"404,404,CLIENT_ERROR", "503,503,SERVER_ERROR", "302,302,REDIRECTION", ",IO_ERROR,UNKNOWN"})
    void failuresAreTaggedAsSpringTagsThem(Integer sent, String status, String outcome) {
        server.next(sent == null ? Answer.HANG_UP : Answer.of(sent, ""));
        assertThatThrownBy(() -> create(observed())).isInstanceOf(HuaweiCloudException.class);
        assertThat(stopped).singleElement().asString().contains("status=" + status, "outcome=" + outcome);
    }

    @Test
    void aRestClientIsTaggedWithItsTemplate() {
        observed()
                .restClient("smn")
                .get()
                .uri("/v2/{project_id}/topics/{urn}?limit=5", "t1")
                .retrieve()
                .toBodilessEntity();
        assertThat(stopped)
                .singleElement()
                .asString()
                .contains("operation=/v2/{project_id}/topics/{urn} ", "service=smn");
    }

    @Test
    void aProbeIsOneRequestAndPassesWhenTheCloudKnowsUs() {
        Session session = bare().accessKey(AK, SK).build();
        server.next(Answer.OK, Answer.of(403, ""), Answer.of(429, ""), Answer.of(503, ""), BAD_SIGNATURE);
        for (int i = 0; i < 3; i++) {
            session.probe(Duration.ofMinutes(1));
        }
        assertThatThrownBy(() -> session.probe(Duration.ofMinutes(1))).hasMessageContaining("503");
        assertThatThrownBy(() -> session.probe(Duration.ofMinutes(1))).isInstanceOf(UnauthorizedException.class);
        assertThat(server.requests("/iam/v3/projects")).hasSize(5);
    }
}

package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.job.StatusWait;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.MovableTime;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetryTest extends LoopbackFixture {

    private static final Answer THROTTLED = Answer.error(429, "APIGW.0308", "over ratelimit");
    private static final Answer UNAVAILABLE = Answer.of(503, "");

    @Test
    void aThrottledCreateIsSignedAfreshAfterGrowingPauses() {
        Session session = withKey()
                .retry(retry -> retry.initialDelay(Duration.ofSeconds(4)))
                .build();
        List<String> retries = new ArrayList<>();
        session.onRetry((service, operation, region, reason) ->
                retries.add(String.join(" ", service, operation, region, reason)));
        server.next(THROTTLED, THROTTLED);

        assertThat(create(session)).isEqualTo("{}");
        assertThat(server.requests()).hasSize(3).allMatch(request -> request.isSignedWith(AK, SK));
        assertThat(server.requests())
                .extracting(request -> request.header("X-Sdk-Date"))
                .doesNotHaveDuplicates();
        assertThat(time.pauses().get(0)).isBetween(Duration.ofSeconds(2), Duration.ofSeconds(4));
        assertThat(time.pauses().get(1)).isBetween(Duration.ofSeconds(4), Duration.ofSeconds(8));
        assertThat(retries).hasSize(2).containsOnly("ecs servers.create cn-north-4 throttled");
    }

    @Test
    void endlessThrottlingEndsByTheDeadline() {
        server.handle(request -> THROTTLED);
        Session session = withKey().retry(retry -> retry.maxAttempts(1000)).build();
        assertThatThrownBy(() -> get(session)).isInstanceOf(ThrottledException.class);
        assertThat(Duration.between(MovableTime.START, time.now()))
                .isBetween(Duration.ofSeconds(60), Duration.ofMinutes(2));
        assertThat(time.pauses()).allMatch(pause -> pause.compareTo(Duration.ofSeconds(20)) <= 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"45", "Sun, 01 Mar 2026 08:00:45 GMT"})
    void waitsAsLongAsTheCloudAsks(String retryAfter) {
        server.next(Answer.of(429, "", "Retry-After: " + retryAfter));
        get(withKey().build());
        assertThat(time.pauses()).containsExactly(Duration.ofSeconds(45));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3600", "99999999999999999999999"})
    void givesUpAtOnceIfThatIsBeyondTheDeadline(String retryAfter) {
        server.next(Answer.of(429, "", "Retry-After: " + retryAfter));
        assertThatThrownBy(() -> get(withKey().build())).isInstanceOf(ThrottledException.class);
        assertThat(time.pauses()).isEmpty();
    }

    @Test
    void oneAttemptMeansOneRequest() {
        server.next(UNAVAILABLE);
        assertThatThrownBy(
                        () -> get(withKey().retry(retry -> retry.maxAttempts(1)).build()))
                .hasMessageContaining("503");
        assertThat(server.requests()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "GET,,503,4",
        "PUT,,500,4",
        "DELETE,,504,4",
        "POST,,503,1",
        "PATCH,,502,1",
        "POST,REPEATABLE,503,4",
        "PUT,NOT_REPEATABLE,503,1",
        "GET,,501,1",
        "GET,,400,1"
    })
    void faultsAreRetriedOnlyWhereRepeatingIsSafe(String method, Operation.Flag flag, int status, int requests) {
        server.handle(request -> Answer.of(status, ""));
        Operation operation = new Operation("ecs", "x", method, "/v1/x", flag == null ? Set.of() : Set.of(flag));
        assertThatThrownBy(() -> call(withKey().build(), request(operation))).isInstanceOf(ServiceException.class);
        assertThat(server.requests()).hasSize(requests);
    }

    @Test
    void aCreateThatWasReadIsNeverSentAgain() {
        Session session = withKey().build();
        get(session);
        server.next(
                Answer.HANG_UP,
                Answer.raw("HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\n{").then(Answer.HANG_UP));
        for (int i = 1; i <= 2; i++) {
            TransportException failure = catchThrowableOfType(TransportException.class, () -> create(session));
            assertThat(failure.outcomeUnknown()).isTrue();
            assertThat(failure).hasMessageContainingAll("ecs servers.create", "may have carried it out");
            assertThat(server.requests("/cloudservers")).hasSize(i);
        }
    }

    @Test
    void aClientTokenMakesItSafeAndStaysTheSame() {
        server.next(Answer.HANG_UP);
        call(withKey().build(), request(CREATE, Map.of("X-Client-Token", "once"), "{}"));
        assertThat(server.requests())
                .extracting(request -> request.header("X-Client-Token"))
                .containsExactly("once", "once");
    }

    @Test
    void aCreateThatCouldNotConnectIsRetriedAndKnownNotToHaveHappened() throws IOException {
        try (Socket bound = new Socket()) {
            bound.bind(new InetSocketAddress("127.0.0.1", 0));
            Session session = withKey()
                    .endpoint("http://127.0.0.1:" + bound.getLocalPort())
                    .build();
            TransportException failure = catchThrowableOfType(TransportException.class, () -> create(session));
            assertThat(failure.outcomeUnknown()).isFalse();
            assertThat(time.pauses()).hasSize(3);
        }
    }

    private static StatusWait<String> deletion(Session session) {
        return new StatusWait<>(session, "ecs", "servers", "s1", () -> get(session), status -> status)
                .goneOn("DELETED");
    }

    @Test
    void waitingForDeletionEndsOnAbsenceButNeverOnARefusal() {
        Session session = withKey().build();
        server.next(Answer.of(200, "ACTIVE"), Answer.of(404, ""), Answer.of(200, "ACTIVE"), Answer.of(200, "DELETED"));
        deletion(session).untilDeleted(Duration.ofMinutes(5));
        deletion(session).untilDeleted(Duration.ofMinutes(5));
        assertThat(server.requests()).hasSize(4);

        server.handle(request -> Answer.of(403, ""));
        assertThatThrownBy(() -> deletion(session).untilDeleted(Duration.ofMinutes(5)))
                .hasStackTraceContaining("HTTP 403");
    }

    @Test
    void laterRefusalsDoNotHideThatACreateMayHaveHappened() {
        server.handle(request -> Answer.of(429, ""));
        server.next(Answer.HANG_UP);
        TransportException failure = catchThrowableOfType(
                TransportException.class,
                () -> call(withKey().build(), request(CREATE, Map.of("X-Client-Token", "once"), "{}")));
        assertThat(failure.outcomeUnknown()).isTrue();
        assertThat(failure).hasMessageContaining("look before repeating").hasCauseInstanceOf(ThrottledException.class);
    }
}

package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.WaitTimeoutException;
import io.hwspring.cloud.core.internal.job.StatusWait;
import io.hwspring.cloud.core.internal.service.ErrorKind;
import io.hwspring.cloud.core.internal.service.ErrorRule;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.CapturedLog;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.MovableTime;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Refusals that pass by themselves are waited out by the clock. */
class PatienceTest extends LoopbackFixture {

    private static final Operation RULED =
            CREATE.withErrorRules(rule(ErrorKind.BUSY, "X.1"), rule(ErrorKind.NOT_YET, "X.2"));
    private static final Answer BUSY = Answer.error(400, "X.1", "at other work");
    private static final Answer NOT_YET = Answer.error(400, "X.2", "no such thing");

    private static ErrorRule rule(ErrorKind kind, String code) {
        return new ErrorRule(kind, List.of(), List.of(code), null, null, false);
    }

    private static Answer throttled(String window, String... headers) {
        return Answer.error(429, "APIGW.0308", "policy api over ratelimit,limit:100,time:" + window, headers);
    }

    private Duration elapsed() {
        return Duration.between(MovableTime.START, time.now());
    }

    private void refuseFor(int seconds, Answer refusal) {
        server.handle(request -> elapsed().toSeconds() < seconds ? refusal : Answer.OK);
    }

    private static String send(Session session) {
        return call(session, request(RULED));
    }

    @Test
    void aMinutesThrottleIsWaitedOutAndLoggedOnce() {
        refuseFor(60, throttled("1 minute"));

        try (CapturedLog log = new CapturedLog()) {
            assertThat(send(withKey().build())).isEqualTo("{}");
            assertThat(log.at("WARN")).singleElement().asString().contains("throttled", "servers.create", "APIGW.0308");
        }
        assertThat(server.requests()).hasSizeLessThan(15);
    }

    @Test
    void aSecondsThrottleGetsShortPauses() {
        refuseFor(30, throttled("1 second"));

        send(withKey().build());

        assertThat(time.pauses()).allMatch(pause -> pause.toMillis() <= 2000);
    }

    @Test
    void aShortPauseIsNotLogged() {
        server.next(throttled("1 second"), throttled("1 second"));

        try (CapturedLog log = new CapturedLog()) {
            send(withKey().build());
            assertThat(log.at("WARN")).isEmpty();
        }
    }

    @Test
    void aDaysAllowanceIsNotWaitedFor() {
        server.handle(request -> throttled("1 day"));

        assertThatThrownBy(() -> send(withKey().build())).isInstanceOf(ThrottledException.class);
        assertThat(server.requests()).hasSize(4);
    }

    @Test
    void aBusyResourceIsWaitedForUntilNearTheDeadline() {
        refuseFor(105, BUSY);

        assertThat(send(withKey().build())).isEqualTo("{}");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 30, 120})
    void theDeadlineEndsItInAConflict(int seconds) {
        server.handle(request -> BUSY);
        Session session = withKey()
                .retry(retry -> retry.deadline(Duration.ofSeconds(seconds)))
                .build();

        assertThatThrownBy(() -> send(session)).isInstanceOf(ConflictException.class);
        assertThat(elapsed()).isLessThan(Duration.ofSeconds(seconds));
    }

    @Test
    void whatIsNotVisibleAfterAMinuteIsGivenUp() {
        server.handle(request -> NOT_YET);

        assertThatThrownBy(() -> send(withKey().build())).isExactlyInstanceOf(ServiceException.class);
        assertThat(elapsed()).isBetween(Duration.ofSeconds(60), Duration.ofSeconds(80));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 6})
    void attemptsThatWereSetStayACap(int attempts) {
        server.handle(request -> BUSY);
        Session session = withKey().retry(retry -> retry.maxAttempts(attempts)).build();

        assertThatThrownBy(() -> send(session)).isInstanceOf(ConflictException.class);
        assertThat(server.requests()).hasSize(attempts);
    }

    @Test
    void aServerThatNamesItsPauseGetsTheUsualAttempts() {
        server.handle(request -> throttled("1 minute", "Retry-After: 0"));

        ThrottledException failure = catchThrowableOfType(
                ThrottledException.class, () -> send(withKey().build()));

        assertThat(server.requests()).hasSize(4);
        assertThat(failure.details()).containsEntry("Retry-After", "0");
    }

    @Test
    void waitingTakesNoneOfTheAttemptsThatAFaultGets() {
        Answer throttled = throttled("1 second");
        server.next(throttled, throttled, throttled, throttled, throttled);
        server.handle(request -> Answer.of(503, ""));

        assertThatThrownBy(() -> get(withKey().build())).hasMessageContaining("503");
        assertThat(server.requests()).hasSize(5 + 4);
    }

    @Test
    void aCreateThatMayHaveBeenCarriedOutEndsThePatience() {
        server.next(BUSY, BUSY, Answer.HANG_UP);

        assertThatThrownBy(() -> send(withKey().build())).isInstanceOf(TransportException.class);
        assertThat(server.requests()).hasSize(3);
    }

    @Test
    void pausesOfNothingDoNotMakeAFlood() {
        server.handle(request -> BUSY);
        Session session = withKey()
                .retry(retry -> retry.initialDelay(Duration.ZERO)
                        .maxDelay(Duration.ZERO)
                        .deadline(Duration.ofSeconds(3)))
                .build();

        assertThatThrownBy(() -> send(session)).isInstanceOf(ConflictException.class);
        assertThat(server.requests()).hasSizeLessThanOrEqualTo(4 + 3000 / 50);
    }

    @Test
    void aThrottledPollDoesNotOutlastItsWait() {
        server.handle(request -> throttled("1 minute"));
        Session session = withKey().build();
        StatusWait<String> wait =
                new StatusWait<>(session, "ecs", "servers", "s1", () -> get(session), status -> status);

        assertThatThrownBy(() -> wait.until("ACTIVE", Duration.ofSeconds(10))).isInstanceOf(WaitTimeoutException.class);
        assertThat(elapsed()).isLessThan(Duration.ofSeconds(14));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"%s,'error_code':'IAM.0002'", "'error':{%s,'code':'IAM.0002'}", "%s,'error':{'code':'IAM.0002'}"
            })
    void theEncodedReasonOfARefusalCanBeRead(String layout) {
        String body = "{" + layout.replace("%s", "'encoded_authorization_message':'HY0L=='") + "}";
        server.next(Answer.of(403, body.replace('\'', '"')));

        ForbiddenException failure = catchThrowableOfType(
                ForbiddenException.class, () -> get(withKey().build()));

        assertThat(failure.encodedAuthorizationMessage()).isEqualTo("HY0L==");
    }
}

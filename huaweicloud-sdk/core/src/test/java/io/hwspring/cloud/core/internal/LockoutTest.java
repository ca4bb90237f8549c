package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.CapturedLog;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockoutTest extends LoopbackFixture {

    private void refuseBadSignatures() {
        server.handle(request -> request.isSignedWith(AK, SK) ? Answer.OK : BAD_SIGNATURE);
    }

    private int sentBy(Session session, int calls) {
        int before = server.requests().size();
        for (int i = 0; i < calls; i++) {
            assertThatThrownBy(() -> get(session)).isInstanceOf(UnauthorizedException.class);
        }
        return server.requests().size() - before;
    }

    @Test
    void aWrongKeyReachesTheGatewayThreeTimesHoweverManyCall() throws Exception {
        refuseBadSignatures();
        Session session = withKey()
                .accessKey(AK, "wrong")
                .account("twin", twin -> twin.accessKey(AK, "wrong"))
                .build();
        AtomicInteger turn = new AtomicInteger();
        List<Object> results = together(64, () -> {
            switch (turn.incrementAndGet() % 4) {
                case 0 -> session.probe(Duration.ofMinutes(1));
                case 1 -> get(session.account("twin").inRegion("r-2"));
                case 2 -> call(session, request(GLOBAL));
                default -> get(session);
            }
            return "";
        });
        assertThat(server.requests()).hasSize(3);
        assertThat(results)
                .allSatisfy(result -> assertThat(result)
                        .isInstanceOfSatisfying(
                                UnauthorizedException.class,
                                e -> assertThat(e.errorCode()).isEqualTo("APIGW.0301")));
        assertThatThrownBy(() -> get(session)).hasMessageContainingAll("Not sent", "auth.secret-key");
    }

    @Test
    void theKeyIsTriedAgainAfterOneMinuteThenFiveThenEveryFifteen() {
        server.handle(request -> BAD_SIGNATURE);
        Session session = withKey().build();
        assertThat(sentBy(session, 5)).isEqualTo(3);
        for (int minutes : new int[] {1, 5, 15, 15}) {
            time.advance(Duration.ofMinutes(minutes).minusSeconds(1));
            assertThat(sentBy(session, 1)).isZero();
            time.advance(Duration.ofSeconds(1));
            assertThat(sentBy(session, 3)).isEqualTo(1);
        }
        session.forget();
        assertThat(sentBy(session, 5)).isEqualTo(3);
    }

    @Test
    void aSuccessResetsTheCountButAnAnswerGivenBeforeTheCheckDoesNot() {
        Session session = withKey().build();
        server.next(
                BAD_SIGNATURE,
                BAD_SIGNATURE,
                Answer.OK,
                BAD_SIGNATURE,
                BAD_SIGNATURE,
                Answer.error(404, "APIGW.0101", "no API"),
                BAD_SIGNATURE);
        sentBy(session, 2);
        get(session);
        assertThat(sentBy(session, 2)).isEqualTo(2);
        assertThatThrownBy(() -> get(session)).hasMessageContaining("APIGW.0101");
        assertThat(sentBy(session, 3)).isEqualTo(1);
    }

    @Test
    void changedCredentialsAreTriedAtOnceButANewExpiryIsNoChange() {
        refuseBadSignatures();
        AtomicReference<String> secret = new AtomicReference<>("wrong");
        AtomicInteger seconds = new AtomicInteger();
        Session sliding = withKey()
                .credentialsProvider(() -> HuaweiCloudCredentials.ofTemporaryKey(
                        AK, "wrong", "t", time.now().plusSeconds(900 + seconds.incrementAndGet())))
                .build();
        assertThat(sentBy(sliding, 6)).isEqualTo(3);

        Session session = withKey()
                .credentialsProvider(() -> HuaweiCloudCredentials.ofAccessKey(AK, secret.get()))
                .build();
        assertThat(sentBy(session, 6)).isEqualTo(3);
        secret.set(SK);
        assertThat(get(session)).isEqualTo("{}");
    }

    @Test
    void aServicesOwnRefusalDoesNotStopAKeyThatWorks() {
        Session session = withKey().build();
        get(session);
        server.handle(request -> Answer.error(401, "Ecs.0001", "not for you"));
        assertThat(sentBy(session, 6)).isEqualTo(6);
    }

    @Test
    void aKeyThatHasWorkedIsNotHeldBack() throws Exception {
        Session session = withKey().build();
        get(session);
        CyclicBarrier allArrived = new CyclicBarrier(16);
        server.handle(request -> ((Answer) socket -> allArrived.await()).then(Answer.OK));
        assertThat(together(16, () -> get(session))).containsOnly("{}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "', server time:20260301T082000Z'|X-None: 0|20260301T082000Z",
                "''|Date: Sun, 01 Mar 2026 07:40:00 GMT|20260301T074000Z"
            })
    void aWrongClockIsCorrectedWithOneWarning(String told, String header, String cloudTime) throws Exception {
        Answer expired =
                Answer.error(401, "APIGW.0301", "signature expired, signature time:20260301T080000Z" + told, header);
        server.handle(request -> request.header("X-Sdk-Date").equals(cloudTime) ? Answer.OK : expired);
        Session session = withKey().retry(retry -> retry.maxAttempts(1)).build();
        try (CapturedLog log = new CapturedLog()) {
            assertThat(together(16, () -> create(session))).containsOnly("{}");
            assertThat(log.at("WARN")).singleElement().asString().contains("1200 s");
        }
    }

    @Test
    void aGatewayThatAlwaysBlamesTheClockIsNotAskedForEver() {
        server.handle(request -> Answer.error(401, "APIGW.0301", "signature expired, server time:20260301T082000Z"));
        assertThatThrownBy(() -> get(withKey().build())).hasMessageContaining("clock");
        assertThat(server.requests()).hasSize(2);
    }
}

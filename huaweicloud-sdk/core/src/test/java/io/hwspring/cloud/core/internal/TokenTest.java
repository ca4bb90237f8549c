package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TokenTest extends LoopbackFixture {

    private static final Answer REVOKED = Answer.error(401, "APIGW.0307", "The token must be updated");

    private final AtomicInteger logins = new AtomicInteger();
    private volatile int oldestValid = 1;

    @BeforeEach
    void issueNumberedTokens() {
        server.handle(request -> {
            if (request.path().endsWith("/auth/tokens")) {
                return token("token-" + logins.incrementAndGet());
            }
            return Integer.parseInt(request.header("X-Auth-Token").substring(6)) >= oldestValid ? Answer.OK : REVOKED;
        });
    }

    private String login(int index, String path) {
        return Trees.text(Json.parse(server.requests("/auth/tokens").get(index).text()), "auth/" + path);
    }

    @Test
    void logsInOncePerScopeAndLearnsTheIds() {
        Session session = withPassword().build();
        get(session);
        assertThat(server.last().path()).isEqualTo("/ecs/v1/p1/cloudservers/s1");
        call(session, request(GLOBAL));
        get(session);

        assertThat(session.domainId()).isEqualTo("d1");
        assertThat(logins).hasValue(2);
        assertThat(login(0, "scope/project/name")).isEqualTo("cn-north-4");
        assertThat(login(1, "scope/domain/name")).isEqualTo("acme");
        assertThat(login(0, "identity/password/user/password")).isEqualTo(PASSWORD);
        assertThat(server.last().headers())
                .containsEntry("X-Auth-Token", "token-1")
                .doesNotContainKey("Authorization");
    }

    @Test
    void renewsAheadOfExpiryAndKeepsTheOldTokenIfThatFails() {
        Session session = withPassword().retry(retry -> retry.maxAttempts(1)).build();
        get(session);
        time.advance(Duration.ofHours(23));
        get(session);
        assertThat(logins).hasValue(1);

        time.advance(Duration.ofMinutes(30));
        server.next(Answer.of(503, ""));
        get(session);
        get(session);
        assertThat(server.last().header("X-Auth-Token")).isEqualTo("token-1");

        time.advance(Duration.ofMinutes(1));
        get(session);
        assertThat(server.last().header("X-Auth-Token")).isEqualTo("token-2");
    }

    @Test
    void manyThreadsThatMeetARevokedTokenLogInOnce() throws Exception {
        Session session = withPassword().build();
        get(session);
        oldestValid = 2;
        assertThat(together(64, () -> create(session))).containsOnly("{}");
        assertThat(logins).hasValue(2);
    }

    @Test
    void aServiceThatAlwaysRefusesGetsOneRenewal() {
        oldestValid = Integer.MAX_VALUE;
        assertThatThrownBy(() -> get(withPassword().build())).isInstanceOf(UnauthorizedException.class);
        assertThat(logins).hasValue(2);
        assertThat(server.requests("/s1")).hasSize(2);
    }

    @Test
    void aWrongPasswordIsTriedOnceAnHour() throws Exception {
        server.handle(request -> Answer.error(401, "IAM.0062", "Incorrect password."));
        Session session = withPassword()
                .account("same", same -> same.password("ann", PASSWORD, "acme"))
                .build();
        AtomicInteger turn = new AtomicInteger();
        assertThat(together(64, () -> get(session.inRegion("r-" + turn.incrementAndGet() % 4))))
                .allSatisfy(result -> assertThat(result).isInstanceOf(UnauthorizedException.class));
        time.advance(Duration.ofMinutes(59));
        assertThatThrownBy(() -> get(session.account("same")))
                .hasMessageContainingAll("IAM.0062", "huaweicloud.auth.password");
        assertThatThrownBy(session::refreshCredentials).isInstanceOf(UnauthorizedException.class);
        assertThat(server.requests()).hasSize(1);

        time.advance(Duration.ofMinutes(1));
        assertThatThrownBy(() -> get(session)).isInstanceOf(UnauthorizedException.class);
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void someoneElsesWrongPasswordSaysNothingAboutOurs() {
        Session session = withPassword().build();
        session.domainId();
        server.next(Answer.error(401, "IAM.0062", "Incorrect password."));
        Operation change = Operation.of(
                "iam", "users.changePassword", "POST", "/v3/users/u/password", Operation.Flag.CHECKS_PASSWORD);
        assertThatThrownBy(() -> call(session, request(change))).isInstanceOf(UnauthorizedException.class);
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void theGuidesSettingsNeedNoRegionAndFollowTheCatalog() {
        server.next(token("token-1", """
                [{"type":"ecs","endpoints":[{"interface":"internal","region":"cn-north-4","url":"%1$s/internal"},
                {"interface":"public","region":"elsewhere","url":"%1$s/elsewhere"},
                {"interface":"public","region":"cn-north-4","url":"%1$s/listed/v1/p1"}]},
                {"type":"odd","endpoints":[{"url":"not a url"}]}]""".formatted(server.url())));
        Session session = offline()
                .authUrl(server.url() + "/v3")
                .password("ann", PASSWORD, null)
                .domainId("d1")
                .projectId("p1")
                .build();

        assertThat(session.endpoint(GET)).isEqualTo(server.url() + "/listed");
        assertThat(session.endpoint(Operation.of("vpc", "x", "GET", "/v1/x")))
                .isEqualTo("https://vpc.cn-north-4.myhuaweicloud.com");
        assertThat(login(0, "scope/project/id")).isEqualTo("p1");
        assertThat(login(0, "identity/password/user/domain/id")).isEqualTo("d1");
    }

    @Test
    void refreshingLogsInAgain() {
        Session session = withPassword().build();
        get(session);
        session.refreshCredentials();
        assertThat(logins).hasValue(2);
        get(session);
        assertThat(server.last().header("X-Auth-Token")).isEqualTo("token-2");
    }

    @Test
    void aLoginThatBreaksLeavesNoDoubtAboutTheCreate() {
        server.handle(request -> Answer.HANG_UP);
        TransportException failure = catchThrowableOfType(
                TransportException.class, () -> create(withPassword().build()));
        assertThat(failure.outcomeUnknown()).isFalse();
    }

    @Test
    void aRenewalThatHangsLeavesTheCallTimeToUseTheValidToken() {
        Session session = withPassword()
                .retry(retry -> retry.deadline(Duration.ofSeconds(2)))
                .build();
        get(session);
        time.advance(Duration.ofHours(24).minusMinutes(10));
        server.next(Answer.SILENCE);

        get(session);

        assertThat(server.requests("/tokens")).hasSize(2);
        assertThat(server.requests("/s1")).hasSize(2);
    }
}

package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.testing.ModelledFixture;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the runtime does because a model says so. */
class ServiceDescriptionsTest extends ModelledFixture {

    @Test
    void eachServiceHasAProbeOfItsOwn() {
        Session session = withKey().build();
        assertThat(services().probed()).hasSize(18).allSatisfy(service -> {
            session.probe(service, Duration.ofMinutes(1));
            assertThat(server.last().path()).startsWith("/" + service.replace("csms", "kms") + "/");
        });
        assertThatThrownBy(() -> session.probe("dms", Duration.ofMinutes(1)))
                .hasMessageContaining("huaweicloud.health.services");
    }

    @ParameterizedTest
    @CsvSource({"rds,en-us", "bss,en_US", "ecs,"})
    void asksForEnglishWhereTheDefaultIsChinese(String service, String language) {
        call(withKey().build(), request(Operation.of(service, "x", "GET", "/v3/x")));
        assertThat(server.last().header("X-Language")).isEqualTo(language);
    }

    @Test
    void theAccountIdIsLookedUp() {
        Session session =
                bare().accessKey(AK, SK).retry(retry -> retry.maxAttempts(1)).build();
        server.next(Answer.of(200, "{\"domains\":[]}"), Answer.of(200, "{\"domains\":[{\"id\":\"d7\"}]}"));
        assertThatThrownBy(session::domainId).hasMessageContaining("huaweicloud.domain-id");
        call(session, request(Operation.of("bss", "x", "GET", "/v1.0/{domain_id}/orders")));
        assertThat(server.last().path()).isEqualTo("/bss/v1.0/d7/orders");
    }

    @Test
    void aBusyDatabaseIsWaitedFor() {
        Session session = withKey().build();
        OperationRequest restart =
                request(Operation.of("rds", "restart", "POST", "/v3/{project_id}/instances/i/action"));
        server.next(Answer.error(400, "DBS.200019", "busy"), Answer.error(403, "DBS.212033", "busy"));
        assertThat(call(session, restart)).isEqualTo("{}");
        server.handle(request -> Answer.error(403, "DBS.212033", "busy"));
        assertThatThrownBy(() -> call(session, restart)).isInstanceOf(ConflictException.class);
    }
}

package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.testing.ModelledFixture;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An error names the setting that is at fault and no other, and only the key's own faults pause it. */
class AdviceTest extends ModelledFixture {

    private static final Operation TAGS = Operation.of("tms", "tags.list", "GET", "/v1.0/predefine_tags");
    private static final Operation ORDERS = Operation.of("bss", "orders.list", "GET", "/v2/orders");

    private static Answer gateway(String reason) {
        return Answer.error(401, "APIGW.0301", "Incorrect IAM authentication information: " + reason);
    }

    private String failure(Session session, Operation operation, Answer answer) {
        server.next(answer);
        return catchThrowable(() -> call(session, request(operation))).getMessage();
    }

    @Test
    void aWrongProjectIsNamedAndDoesNotPauseTheKey() {
        Session session = withKey().build();
        for (int i = 0; i < 5; i++) {
            assertThat(failure(session.inProject("wrong"), CREATE, gateway("get token error,status:400")))
                    .contains("huaweicloud.project-id", "huaweicloud.region")
                    .doesNotContain("secret-key", "Not sent");
        }
        assertThat(get(session)).isEqualTo("{}");
        assertThat(failure(session, GLOBAL, gateway("get token error,status:400")))
                .contains("huaweicloud.domain-id")
                .doesNotContain("project-id");
    }

    @Test
    void aWrongProjectCostsNoNewTemporaryKey() {
        Session session = withKey()
                .agency(agency -> agency.name("ops").domainName("customer"))
                .build();
        server.next(Answer.of(200, "{\"domains\":[{\"id\":\"own\"}]}"), temporaryKey("TEMP", Duration.ofHours(1)));

        assertThat(failure(session, CREATE, gateway("get token error,status:400")))
                .contains("project-id");
        assertThat(server.requests("/securitytokens")).hasSize(1);
    }

    @Test
    void aKeyIsNotBlamedForWhatTheGatewayNeverSawOrAServiceRefused() {
        Session session = withKey().build();
        for (int i = 0; i < 4; i++) {
            assertThat(failure(session, CREATE, gateway("x-auth-token not found")))
                    .doesNotContain("secret-key");
        }
        get(session);
        assertThat(failure(session, CREATE, Answer.error(401, "Ecs.0001", "not for you")))
                .doesNotContain("secret-key");
        assertThat(failure(session, CREATE, gateway("AK access failed to reach the limit,forbidden")))
                .contains("locked the key");
        assertThat(failure(withKey().securityToken("t").build(), CREATE, gateway("decrypt token fail")))
                .contains("huaweicloud.auth.security-token has not expired");
    }

    @Test
    void onlyAKeyIsToldOfTheGatewaysSizeLimit() {
        Answer tooLarge = Answer.error(413, "APIGW.0201", "too large");
        assertThat(failure(withKey().build(), CREATE, tooLarge)).contains("auth.mode");
        assertThat(failure(withKey().build(), CREATE, Answer.error(413, "Ecs.0001", "quota")))
                .doesNotContain("auth.mode");
        server.next(token("t"));
        assertThat(failure(withPassword().build(), CREATE, tooLarge))
                .contains("413")
                .doesNotContain("auth.mode");
    }

    @Test
    void aRefusedPasswordExplainsTheTwoNames() {
        assertThat(failure(withPassword().build(), CREATE, Answer.error(401, "IAM.0062", "wrong")))
                .contains("domain-name is the account's name", "username an IAM user's");
        assertThat(failure(withPassword().build(), CREATE, Answer.error(401, "IAM.0061", "locked")))
                .contains("has locked the user");
    }

    @Test
    void aRegionThatIsSetIsNotAskedFor() {
        for (Builder builder : List.of(bare(), bare().region(null).projectName("cn-north-4_dev"))) {
            assertThatThrownBy(() -> get(builder.build()))
                    .hasMessageContaining("huaweicloud.auth.access-key")
                    .hasMessageNotContaining("region");
        }
    }

    @Test
    void theSiteIsMentionedOnlyWhereItIsAssumedAndMatters() {
        Answer forbidden = Answer.error(403, "TMS.0004", "no");
        assertThat(failure(withKey().build(), TAGS, forbidden)).contains("huaweicloud.site");
        assertThat(failure(withKey().site("china").build(), TAGS, forbidden)).doesNotContain("site");
        assertThat(failure(withKey().region("eu-west-101").build(), TAGS, forbidden))
                .doesNotContain("site");
        assertThat(failure(withKey().build(), TAGS, Answer.error(400, "TMS.0002", "bad")))
                .doesNotContain("site");
        assertThat(failure(withKey().build(), GLOBAL, forbidden)).doesNotContain("site");
        assertThat(failure(withKey().build(), ORDERS, Answer.error(403, "CBC.0151", "denied")))
                .doesNotContain("site");
    }

    @Test
    void anotherSitesRefusalsPauseAKeyOnlyIfTheyAreAboutItsSignature() {
        Session session = withKey().build();
        for (int i = 0; i < 4; i++) {
            assertThat(failure(session, TAGS, gateway("ak not exist"))).contains("huaweicloud.site");
        }
        assertThat(get(session)).isEqualTo("{}");
        for (int i = 0; i < 3; i++) {
            failure(session, TAGS, BAD_SIGNATURE);
        }
        assertThatThrownBy(() -> get(session)).hasMessageStartingWith("Not sent");
    }
}

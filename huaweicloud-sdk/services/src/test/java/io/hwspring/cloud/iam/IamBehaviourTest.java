package io.hwspring.cloud.iam;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Users that a list hides, lists that ignore paging, and agencies that settle late. */
class IamBehaviourTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final IamClient iam = canned.cloud().iam();

    @Test
    void aDisabledUserIsFoundByName() {
        canned.otherwise(request -> !request.path().equals("/v3/users")
                ? new Answer(404, "{}")
                : new Answer(
                        200,
                        "false".equals(request.query().get("enabled"))
                                ? "{\"users\":[{\"id\":\"u1\",\"name\":\"left\"}]}"
                                : "{\"users\":[]}"));

        assertThat(iam.users().find("left").orElseThrow().id()).isEqualTo("u1");
        assertThat(iam.users().find("other")).isEmpty();
    }

    @Test
    void aListThatIgnoresItsPageGivesEachItemOnce() {
        String items = "[{\"id\":\"a\"},{\"id\":\"b\"}]";
        canned.otherwise(request ->
                new Answer(200, "{\"agencies\":" + items + ",\"projects\":" + items + ",\"roles\":" + items + "}"));

        assertThat(iam.agencies().list().toList()).hasSize(2);
        assertThat(iam.projects().list().toList()).hasSize(2);
        assertThat(iam.roles().list().toList()).hasSize(2);
        assertThat(iam.customPolicies().list().toList()).hasSize(2);
    }

    @Test
    void aChangeToAnAgencyOutlastsAConflict() {
        canned.reply(409, "{}").reply("{'agency':{'id':'a1'}}").reply(409, "{}").reply("{'agency':{'id':'a1'}}");

        assertThat(iam.agencies().update("a1", a -> a.description("new")).id()).isEqualTo("a1");
        assertThat(iam.agencies().removeExpiry("a1").id()).isEqualTo("a1");

        canned.reply(409, "{}").reply(204, "");
        assertThat(iam.agencies().deleteIfExists("a1")).isTrue();
    }
}

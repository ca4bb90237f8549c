package io.hwspring.cloud.iam;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import io.hwspring.cloud.iam.model.AgencyResources;
import io.hwspring.cloud.iam.model.PolicyEffect;
import io.hwspring.cloud.iam.model.PolicyStatement;
import io.hwspring.cloud.iam.model.Role;
import io.hwspring.cloud.iam.model.RoleScope;
import io.hwspring.cloud.testing.CannedCloud;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PolicyFormsTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final CustomPolicies policies = canned.cloud().iam().customPolicies();

    @Test
    void eachFormOfResourceIsReadIntoItsOwnMember() {
        canned.reply("{'role':{'id':'r1','created_time':'1500000000000','policy':{'Statement':["
                + "{'Resource':['obs:*:*:bucket:*']},{'Resource':{'uri':['/iam/agencies/a1']}},{'Resource':null}]}}}");

        Role role = policies.get("r1");

        AgencyResources agencies =
                AgencyResources.builder().addUri("/iam/agencies/a1").build();
        assertThat(role.policy().statements())
                .extracting(PolicyStatement::resources, PolicyStatement::agencies, PolicyStatement::extras)
                .containsExactly(
                        tuple(List.of("obs:*:*:bucket:*"), null, Map.of()),
                        tuple(List.of(), agencies, Map.of()),
                        tuple(List.of(), null, Map.of()));
        assertThat(role.createdAt()).isEqualTo(Instant.ofEpochSecond(1_500_000_000));
    }

    @Test
    void aPolicyForAgenciesSendsResourceAsAnObject() {
        canned.reply(201, "{'role':{'id':'r1'}}");

        policies.createForAgencies("partners", "Assumes", List.of("a1", "a2"));

        assertThat(canned.last().json())
                .isEqualTo(json("{'role':{'display_name':'partners','type':'AX','description':'Assumes','policy':{"
                        + "'Version':'1.1','Statement':[{'Effect':'Allow','Action':['iam:agencies:assume'],"
                        + "'Resource':{'uri':['/iam/agencies/a1','/iam/agencies/a2']}}]}}}"));
    }

    @Test
    void aStatementWithBothFormsIsRefused() {
        PolicyStatement both = PolicyStatement.builder()
                .effect(PolicyEffect.DENY)
                .addAction("*:*:*")
                .addResource("obs:*:*:bucket:*")
                .agencies(a -> a.addUri("/iam/agencies/a1"))
                .build();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> policies.create(p -> p.displayName("n")
                        .description("d")
                        .scope(RoleScope.DOMAIN)
                        .policy(d -> d.addStatement(both))))
                .withMessageContaining("statements[0] can have resources or agencies, but not both");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void anAgencyIdCannotWidenThePolicy() {
        for (List<String> ids : List.of(List.<String>of(), List.of("*"), List.of("a1", ""))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> policies.createForAgencies("n", "d", ids))
                    .withMessageContaining("agencyIds");
        }
        assertThat(canned.sent()).isEmpty();
    }
}

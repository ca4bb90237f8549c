package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.cdn.model.BusinessType;
import io.hwspring.cloud.cdn.model.OriginType;
import io.hwspring.cloud.cdn.model.ServiceArea;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnterpriseProjectsTest {

    private static final String ALL = "all_granted_eps";

    private static CannedCloud with(String preset, String filter) {
        CannedCloud canned =
                new CannedCloud(cloud -> cloud.enterpriseProjectId(preset).enterpriseProjectFilter(filter));
        canned.otherwise(
                request -> new Answer(
                        200,
                        "{\"vpcs\":[],\"servers\":[],\"loadbalancers\":[],\"instances\":[],\"domains\":[],\"vpc\":{},\"domain\":{}}"));
        return canned;
    }

    @Test
    void theFilterGoesIntoEachListUnderItsOwnName() {
        try (CannedCloud canned = with("made-in", "ep1")) {
            canned.cloud().vpc().vpcs().list().toList();
            canned.cloud().ecs().servers().list().toList();
            canned.cloud().elb().loadBalancers().list().toList();
            canned.cloud().cdn().domains().list().toList();
            assertThat(canned.sent())
                    .hasSize(4)
                    .allSatisfy(request -> assertThat(request.query()).containsEntry("enterprise_project_id", "ep1"));

            canned.cloud().rds().instances().list().toList();
            assertThat(canned.last().query()).containsEntry("eps_id", "ep1");
        }
    }

    @Test
    void allIsSpeltAsEachServiceDoes() {
        try (CannedCloud canned = with(null, ALL)) {
            canned.cloud().vpc().vpcs().list().toList();
            assertThat(canned.last().query()).containsEntry("enterprise_project_id", ALL);

            canned.cloud().cdn().domains().list().toList();
            assertThat(canned.last().query()).containsEntry("enterprise_project_id", "all");
        }
    }

    @Test
    void aCallsOwnFilterWins() {
        try (CannedCloud canned = with(null, ALL)) {
            canned.cloud().vpc().vpcs().list(f -> f.enterpriseProjectId("own")).toList();
            canned.cloud()
                    .elb()
                    .loadBalancers()
                    .list(f -> f.addEnterpriseProjectId("own"))
                    .toList();
            canned.cloud().cdn().inEnterpriseProject("own").domains().list().toList();

            assertThat(canned.sent())
                    .hasSize(3)
                    .allSatisfy(request -> assertThat(request.query()).containsEntry("enterprise_project_id", "own"));
        }
    }

    @Test
    void findSearchesWithTheFilter() {
        try (CannedCloud canned = with(null, ALL)) {
            canned.reply(404, "{}").cloud().vpc().vpcs().find("shop");

            assertThat(canned.last().query()).containsEntry("enterprise_project_id", ALL);
        }
    }

    @Test
    void theDefaultOfCreatesFiltersNoList() {
        try (CannedCloud canned = with("ep1", null)) {
            canned.cloud().vpc().vpcs().list().toList();

            assertThat(canned.last().query()).doesNotContainKey("enterprise_project_id");
        }
    }

    @ParameterizedTest
    @CsvSource({"all_granted_eps,", ",ep1"})
    void neitherAllNorTheFilterIsPutInACreate(String preset, String filter) {
        try (CannedCloud canned = with(preset, filter)) {
            canned.cloud().vpc().vpcs().create(v -> v.name("shop"));
            canned.cloud()
                    .cdn()
                    .domains()
                    .create(d -> d.name("a.example")
                            .businessType(BusinessType.WEB)
                            .serviceArea(ServiceArea.GLOBAL)
                            .addOrigin(o -> o.type(OriginType.DOMAIN)
                                    .address("b.example")
                                    .primary(true)));

            assertThat(canned.sent())
                    .hasSize(2)
                    .allSatisfy(request ->
                            assertThat(request.uri() + " " + request.json()).doesNotContain("enterprise_project"));
        }
    }
}

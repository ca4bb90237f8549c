package io.hwspring.cloud.eps;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.eps.model.EnterpriseProject;
import io.hwspring.cloud.eps.model.EnterpriseProjectStatus;
import io.hwspring.cloud.eps.model.EnterpriseProjectType;
import io.hwspring.cloud.eps.model.ProjectResource;
import io.hwspring.cloud.eps.model.Quota;
import io.hwspring.cloud.testing.AuthMode;
import io.hwspring.cloud.testing.Scenario;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EpsScenarioTest extends Scenario {

    EpsScenarioTest(boolean realistic) {
        super(realistic);
    }

    @ParameterizedTest
    @EnumSource
    void anEnterpriseProjectIsMadeChangedAndDisabled(AuthMode mode) {
        EpsClient eps = mode.open(emulated).eps();
        EnterpriseProjects projects = eps.enterpriseProjects();
        String id = projects.create(p -> p.name("shop").type(EnterpriseProjectType.PROOF_OF_CONCEPT))
                .id();
        projects.create(p -> p.name("shop-2"));
        projects.update(id, p -> p.name("shop").description("Sells"));

        assertThat(projects.find("shop").map(EnterpriseProject::description)).contains("Sells");
        assertThat(projects.list().pageSize(1))
                .extracting(EnterpriseProject::name)
                .containsExactlyInAnyOrder("default", "shop", "shop-2");
        assertThat(eps.quotas().list()).extracting(Quota::used).containsExactly(2);

        projects.disable(id);
        assertThat(projects.list(f -> f.status(EnterpriseProjectStatus.DISABLED)))
                .extracting(EnterpriseProject::id)
                .containsExactly(id);
        projects.enable(id);
        assertThat(projects.get(id).status()).isEqualTo(EnterpriseProjectStatus.ENABLED);
    }

    @ParameterizedTest
    @EnumSource
    void aResourceMovesBetweenEnterpriseProjects(AuthMode mode) {
        HuaweiCloud cloud = mode.open(emulated);
        EnterpriseProjects projects = cloud.eps().enterpriseProjects();
        String id = projects.create(p -> p.name("shop")).id();
        String vpcId = cloud.vpc()
                .vpcs()
                .create(v -> v.name("shop-net").cidr("10.0.0.0/16"))
                .id();

        projects.migrateResource(id, r -> r.resourceType("vpcs").resourceId(vpcId));
        // A move takes effect late, and there is no job to wait for.
        emulated.emulator().advanceClock(Duration.ofSeconds(5));

        assertThat(cloud.vpc().vpcs().get(vpcId).enterpriseProjectId()).isEqualTo(id);
        assertThat(projects.listResources(
                        id,
                        f -> f.addResourceType("vpcs")
                                .addMatch(m -> m.key("resource_name").value("net"))))
                .extracting(ProjectResource::id)
                .containsExactly(vpcId);
        assertThat(projects.listResources("0", f -> f.addResourceType("vpcs"))).isEmpty();
    }
}

package io.hwspring.cloud.emulator.internal.eps;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Network;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EpsTest {
    private static final String PATH = "/v1.0/enterprise-projects";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    final Client eps = cloud.client("eps");
    final String item =
            PATH + "/" + eps.post(PATH, "{'name':'shop'}").expect(201).str("enterprise_project.id");

    @Test
    void aProjectIsRenamedAndDisabled() {
        eps.put(item, "{'name':'store'}").ok();
        eps.post(item + "/action", "{'action':'disable'}").expect(204);

        assertThat(eps.get(PATH).ok().each("enterprise_projects", "name")).containsExactly("store", "default");
        assertThat(eps.get(PATH + "?status=2").ok().each("enterprise_projects", "name"))
                .containsExactly("store");
        assertThat(eps.get(PATH + "/quotas").ok().integer("quotas.resources.0.used"))
                .isEqualTo(1);
        assertThat(eps.post(PATH, "{'name':'store'}").expect(409).str("error.error_code"))
                .startsWith("EPS.");
        eps.post(PATH + "/0/action", "{'action':'disable'}").expect(400);
    }

    @Test
    void portsGoByTheirVpcsEnterpriseProjectAndTracesByTheDefaultOne() {
        Client vpc = cloud.client("vpc");
        Network network = new Network(vpc);
        String vpcId = network.newVpc();
        network.newSubnet(vpcId, "10.0.1.0/24");
        eps.post(item + "/resources-migrate", "{'resource_type':'vpcs','resource_id':'%s'}", vpcId)
                .ok();
        String shop = item.substring(PATH.length() + 1);
        String ports = "/v1/{project_id}/ports?enterprise_project_id=";
        String traces = "/v3/{project_id}/traces?enterprise_project_id=";

        assertThat(vpc.get(ports + shop).each("ports", "device_id")).containsExactly(vpcId);
        assertThat(vpc.get(ports + "all_granted_eps").each("ports", "device_id"))
                .containsExactly(vpcId);
        assertThat(vpc.get(ports + "0").objs("ports")).isEmpty();
        assertThat(cloud.client("cts").get(traces + "all_granted_eps").objs("traces"))
                .isNotEmpty();
        assertThat(cloud.client("cts").get(traces + shop).objs("traces")).isEmpty();
    }

    @Test
    void aMovedResourceShowsInItsOwnService() {
        Client vpc = cloud.client("vpc");
        String id = vpc.post("/v1/{project_id}/vpcs", "{'vpc':{'name':'net','cidr':'10.0.0.0/16'}}")
                .ok()
                .str("vpc.id");

        eps.post(item + "/resources-migrate", "{'resource_type':'vpcs','resource_id':'%s'}", id)
                .expect(204);

        assertThat(item)
                .endsWith("/" + vpc.get("/v1/{project_id}/vpcs/" + id).ok().str("vpc.enterprise_project_id"));
        assertThat(eps.post(item + "/resources/filter", "{'resource_types':['vpcs']}")
                        .ok()
                        .each("resources", "resource_id"))
                .containsExactly(id);
        assertThat(eps.post(PATH + "/0/resources/filter", "{'resource_types':['vpcs']}")
                        .ok()
                        .objs("resources"))
                .isEmpty();
    }
}

package io.hwspring.cloud.emulator.internal.vpc;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PublicIpTest {

    private static final String V1 = "/v1/{project_id}/";
    private static final String V2 = "/v2.0/{project_id}/";
    private static final String EIP =
            "'publicip':{'type':'5_bgp'},'bandwidth':{'name':'b','share_type':'PER','size':5}";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client vpc = cloud.client("vpc");

    @Test
    void anEipIsAFloatingIp() {
        String port = createPort();
        String id = createEip();

        assertThat(vpc.put(V1 + "publicips/" + id, "{'publicip':{'port_id':'%s'}}", port)
                        .ok()
                        .str("publicip.status"))
                .isEqualTo("ACTIVE");
        assertThat(vpc.get("/v2.0/floatingips/" + id).ok().str("floatingip.fixed_ip_address"))
                .isEqualTo("10.0.1.2");
        assertThat(vpc.put(V1 + "publicips/" + id, "{'publicip':{'alias':'a'}}")
                        .ok()
                        .str("publicip.port_id"))
                .isEqualTo(port);
        vpc.put(V1 + "publicips/" + createEip(), "{'publicip':{'port_id':'%s'}}", port)
                .expect(409);
        vpc.delete(V1 + "publicips/" + id).expect(409);

        vpc.put("/v2.0/floatingips/" + id, "{'floatingip':{'port_id':null}}").ok();
        String bandwidth = vpc.get(V1 + "publicips/" + id).ok().str("publicip.bandwidth_id");
        vpc.delete(V1 + "publicips/" + id).expect(204);
        vpc.get(V1 + "bandwidths/" + bandwidth).expect(404);
    }

    @Test
    void aFloatingIpOutlivesItsPort() {
        String port = createPort();
        String external = vpc.get("/v2.0/networks?router:external=true").ok().str("networks.0.id");
        String body = "{'floatingip':{'floating_network_id':'%s','port_id':'%s'}}";
        vpc.post("/v2.0/floatingips", body, external, "nope").expect(400);
        String id =
                vpc.post("/v2.0/floatingips", body, external, port).expect(201).str("floatingip.id");
        assertThat(vpc.get("/v2.0/floatingips?port_id=" + port).ok().each("floatingips", "id"))
                .containsExactly(id);

        vpc.delete("/v2.0/ports/" + port).expect(204);

        assertThat(vpc.get(V1 + "publicips").ok().each("publicips", "status")).containsExactly("DOWN");
        vpc.delete("/v2.0/floatingips/" + id).expect(204);
    }

    @Test
    void aSharedBandwidthTakesEipsInAndLetsThemOut() {
        String ip = createEip();
        String id = vpc.post(V2 + "bandwidths", "{'bandwidth':{'name':'s','size':10}}")
                .ok()
                .str("bandwidth.id");
        String shared = V2 + "bandwidths/" + id;
        String body = "{'bandwidth':{'size':3,'charge_mode':'traffic','publicip_info':[{'publicip_id':'%s'}]}}";

        assertThat(vpc.post(shared + "/insert", body, ip).ok().each("bandwidth.publicip_info", "publicip_id"))
                .containsExactly(ip);
        assertThat(vpc.get(V1 + "bandwidths").ok().each("bandwidths", "id")).containsExactly(id);
        vpc.put(V1 + "bandwidths/" + id, "{'bandwidth':{'size':1}}").expect(400);
        vpc.put(V1 + "bandwidths/" + id, "{'bandwidth':{'size':20}}").ok();
        assertThat(vpc.put(shared, "{'bandwidth':{'name':'t'}}").ok().integer("bandwidth.size"))
                .isEqualTo(20);
        vpc.delete(shared).expect(409);

        vpc.post(shared + "/remove", body, ip).expect(204);
        assertThat(vpc.get(V1 + "publicips/" + ip).ok().integer("publicip.bandwidth_size"))
                .isEqualTo(3);
        vpc.delete(shared).expect(204);
        assertThat(vpc.post(V2 + "batch-bandwidths", "{'bandwidth':{'name':'m','size':5,'count':2}}")
                        .ok()
                        .objs("bandwidths"))
                .hasSize(2);
    }

    @Test
    void aPrePaidEipWaitsForItsOrder() {
        String body = "{" + EIP + ",'extendParam':{'charge_mode':'prePaid','period_num':1,'is_auto_pay':%s}}";
        Response unpaid = vpc.post(V2 + "publicips", body, false).ok();
        String paid =
                V1 + "publicips/" + vpc.post(V2 + "publicips", body, true).ok().str("publicip_id");

        assertThat(vpc.get(V1 + "publicips").ok().each("publicips", "status"))
                .containsExactly("PENDING_CREATE", "DOWN");
        assertThat(vpc.get(V1 + "publicips").str("publicips.0.profile.order_id"))
                .isEqualTo(unpaid.str("order_id"));
        vpc.delete(paid).expect(409);

        String bandwidth = "bandwidths/" + vpc.get(paid).ok().str("publicip.bandwidth_id");
        String resize = "{'bandwidth':{'size':9},'extendParam':{'is_auto_pay':%s}}";
        vpc.put(V2 + bandwidth, resize, false).ok();
        assertThat(vpc.get(V1 + bandwidth).ok().integer("bandwidth.size")).isEqualTo(5);
        vpc.put(V2 + bandwidth, resize, true).ok();
        assertThat(vpc.get(V1 + bandwidth).ok().integer("bandwidth.size")).isEqualTo(9);
    }

    private String createEip() {
        return vpc.post(V1 + "publicips", "{" + EIP + "}").ok().str("publicip.id");
    }

    private String createPort() {
        String vpcId = vpc.post(V1 + "vpcs", "{'vpc':{}}").ok().str("vpc.id");
        String subnet = vpc.post(
                        V1 + "subnets",
                        "{'subnet':{'name':'s','vpc_id':'%s','cidr':'10.0.1.0/24','gateway_ip':'10.0.1.1'}}",
                        vpcId)
                .ok()
                .str("subnet.id");
        return vpc.post(V1 + "ports", "{'port':{'network_id':'%s'}}", subnet)
                .ok()
                .str("port.id");
    }
}

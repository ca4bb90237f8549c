package io.hwspring.cloud.emulator.internal.vpc;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {

    private static final String V1 = "/v1/{project_id}/";
    private static final String V3 = "/v3/{project_id}/vpc/";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client vpc = cloud.client("vpc");
    private final String vpcId = createVpc("shop");
    private final String subnetId = createSubnet("10.0.1.0/24", "10.0.1.1").ok().str("subnet.id");

    @Test
    void aVpcIsARouterAndAV3Vpc() {
        vpc.put(V1 + "vpcs/" + vpcId, "{'vpc':{'name':'store'}}").ok();
        vpc.put(V3 + "vpcs/" + vpcId, "{'vpc':{'description':'main'}}").ok();
        vpc.put("/v2.0/routers/" + vpcId, "{'router':{'routes':[{'destination':'0.0.0.0/0','nexthop':'10.0.1.9'}]}}")
                .ok();

        assertThat(vpc.get(V1 + "vpcs/" + vpcId).ok().obj("vpc").pick("name", "description", "status"))
                .isEqualTo(Obj.of("name", "store", "description", "main", "status", "OK"));
        assertThat(vpc.get(V1 + "vpcs").ok().str("vpcs.0.routes.0.nexthop")).isEqualTo("10.0.1.9");
        assertThat(vpc.get("/v2.0/routers/" + vpcId).ok().str("router.name")).isEqualTo("store");
        assertThat(vpc.get("/v2.0/routers?status=ACTIVE").ok().each("routers", "id"))
                .containsExactly(vpcId);
        assertThat(vpc.get(V3 + "vpcs/" + vpcId).ok().str("vpc.status")).isEqualTo("ACTIVE");
        assertThat(vpc.get(V3 + "vpcs?name=shop").ok().objs("vpcs")).isEmpty();
        assertThat(cloud.client("vpc", "eu-west-0").get(V1 + "vpcs").ok().objs("vpcs"))
                .isEmpty();

        assertThat(vpc.delete(V1 + "vpcs/" + vpcId).expect(409).errorCode()).isEqualTo("VPC.0104");
        vpc.delete(V1 + "vpcs/" + vpcId + "/subnets/" + subnetId).expect(204);
        vpc.delete(V1 + "vpcs/" + vpcId).expect(204);
        vpc.get("/v2.0/routers/" + vpcId).expect(404);
        vpc.get("/v2.0/networks/" + subnetId).expect(404);
        assertThat(vpc.get("/v2.0/ports").ok().objs("ports")).isEmpty();
    }

    @Test
    void v3MakesVpcsButNeverOnADryRun() {
        vpc.post(V3 + "vpcs", "{'dry_run':true,'vpc':{'name':'b'}}").expect(501);
        vpc.post(V3 + "vpcs", "{'vpc':{'name':'b','tags':[{'key':'k','value':'v'}]}}")
                .ok();
        String id = vpc.get(V3 + "vpcs?name=b").ok().str("vpcs.0.id");

        assertThat(vpc.get(V3 + "vpcs?name=b").ok().str("vpcs.0.tags.0.value")).isEqualTo("v");
        assertThat(vpc.get(V1 + "quotas?type=vpc").ok().integer("quotas.resources.0.used"))
                .isEqualTo(2);
        assertThat(vpc.post(V1 + "vpcs", "{'vpc':{'name':'b'}}").expect(400).errorCode())
                .isEqualTo("VPC.0115");
        vpc.delete(V3 + "vpcs/" + id).expect(204);
        vpc.get(V1 + "vpcs?colour=red").expect(400);
    }

    @Test
    void aSubnetMustFitItsVpc() {
        assertThat(createSubnet("10.0.1.128/25", "10.0.1.129").expect(400).errorCode())
                .isEqualTo("VPC.0204");
        assertThat(createSubnet("10.1.0.0/24", "10.1.0.1").expect(400).errorCode())
                .isEqualTo("VPC.0203");
        createSubnet("10.0.2.0/24", "10.0.3.1").expect(400);
        assertThat(vpc.put(V1 + "vpcs/" + vpcId, "{'vpc':{'cidr':'10.0.2.0/24'}}")
                        .expect(400)
                        .errorCode())
                .isEqualTo("VPC.0117");

        String block = "{'vpc':{'extend_cidrs':['10.1.0.0/16']}}";
        vpc.put(V3 + "vpcs/" + vpcId + "/add-extend-cidr", block).ok();
        String id = createSubnet("10.1.0.0/24", "10.1.0.1").ok().str("subnet.id");
        vpc.put(V3 + "vpcs/" + vpcId + "/remove-extend-cidr", block).expect(400);
        vpc.delete(V1 + "vpcs/" + vpcId + "/subnets/" + id).expect(204);
        assertThat(vpc.put(V3 + "vpcs/" + vpcId + "/remove-extend-cidr", block)
                        .ok()
                        .strings("vpc.extend_cidrs"))
                .isEmpty();
    }

    @Test
    void aSubnetHasOnlyTheDnsServersThatWereAskedFor() {
        Obj plain = vpc.get(V1 + "subnets/" + subnetId).obj("subnet");
        Obj served = vpc.post(
                        V1 + "subnets",
                        "{'subnet':{'name':'app','vpc_id':'%s','cidr':'10.0.9.0/24','gateway_ip':'10.0.9.1',"
                                + "'dnsList':['192.0.2.53','192.0.2.54']}}",
                        vpcId)
                .obj("subnet");

        assertThat(plain.strings("dnsList")).isEmpty();
        assertThat(plain.get("primary_dns")).isNull();
        assertThat(served.strings("dnsList")).containsExactly("192.0.2.53", "192.0.2.54");
        assertThat(served.get("secondary_dns")).isEqualTo("192.0.2.54");
    }

    @Test
    void aSubnetIsANeutronNetworkAndSubnet() {
        vpc.put(V1 + "vpcs/" + vpcId + "/subnets/" + subnetId, "{'subnet':{'name':'app','primary_dns':'192.0.2.53'}}")
                .ok();
        String neutronId = vpc.get(V1 + "subnets?vpc_id=" + vpcId).ok().str("subnets.0.neutron_subnet_id");

        assertThat(vpc.get("/v2.0/networks?name=app").ok().strings("networks.0.subnets"))
                .containsExactly(neutronId);
        assertThat(vpc.get("/v2.0/subnets/" + neutronId).ok().strings("subnet.dns_nameservers"))
                .containsExactly("192.0.2.53");
        vpc.put("/v2.0/subnets/" + neutronId, "{'subnet':{'enable_dhcp':false}}")
                .ok();
        assertThat(vpc.get(V1 + "subnets/" + subnetId).ok().bool("subnet.dhcp_enable"))
                .isFalse();
        vpc.delete("/v2.0/subnets/" + neutronId).expect(409);
        vpc.delete("/v2.0/networks/" + subnetId).expect(409);
    }

    @Test
    void aRouterInterfacePutsANeutronSubnetInAVpc() {
        String router =
                vpc.post("/v2.0/routers", "{'router':{'name':'r'}}").expect(201).str("router.id");
        String network =
                vpc.post("/v2.0/networks", "{'network':{}}").expect(201).str("network.id");
        vpc.put("/v2.0/networks/" + network, "{'network':{'name':'n'}}").ok();
        String subnet = vpc.post("/v2.0/subnets", "{'subnet':{'network_id':'%s','cidr':'172.16.0.0/24'}}", network)
                .expect(201)
                .str("subnet.id");
        assertThat(vpc.get("/v2.0/networks/" + network).ok().str("network.name"))
                .isEqualTo("n");
        assertThat(vpc.get("/v2.0/subnets?network_id=" + network).ok().str("subnets.0.gateway_ip"))
                .isEqualTo("172.16.0.1");
        vpc.get(V1 + "subnets/" + network).expect(404);

        vpc.put("/v2.0/routers/" + router + "/add_router_interface", "{'subnet_id':'%s'}", subnet)
                .ok();
        assertThat(vpc.get(V1 + "subnets/" + network).ok().str("subnet.vpc_id")).isEqualTo(router);
        vpc.delete("/v2.0/routers/" + router).expect(409);

        vpc.put("/v2.0/routers/" + router + "/remove_router_interface", "{'subnet_id':'%s'}", subnet)
                .ok();
        vpc.delete("/v2.0/subnets/" + subnet).expect(204);
        vpc.delete("/v2.0/networks/" + network).expect(204);
        vpc.delete("/v2.0/routers/" + router).expect(204);
    }

    @ParameterizedTest
    @ValueSource(strings = {V1 + "ports", "/v2.0/ports"})
    void aPortHoldsAnAddressAndItsSubnet(String ports) {
        String id = vpc.post(ports, "{'port':{'network_id':'%s'}}", subnetId)
                .expect(201)
                .str("port.id");
        String fixed = "{'port':{'network_id':'%s','fixed_ips':[{'ip_address':'%s'}]}}";

        assertThat(vpc.get(ports + "?fixed_ips=ip_address%3D10.0.1.2").ok().each("ports", "id"))
                .containsExactly(id);
        vpc.post(ports, fixed, subnetId, "10.0.1.2").expect(409);
        vpc.post(ports, fixed, subnetId, "10.0.9.2").expect(400);
        vpc.put(ports + "/" + id, "{'port':{'security_groups':['nope']}}").expect(400);
        vpc.put(ports + "/" + id, "{'port':{'name':'p'}}").ok();
        assertThat(vpc.get(ports + "/" + id).ok().str("port.name")).isEqualTo("p");
        vpc.delete(V1 + "vpcs/" + vpcId + "/subnets/" + subnetId).expect(409);
        vpc.delete(ports + "/" + id).expect(204);
        vpc.post(ports, fixed, subnetId, "10.0.1.2").expect(201);
    }

    @Test
    void privateIpsAreTakenAllOrNone() {
        // Of 16 addresses, the first, the gateway and the last three are reserved.
        String small = createSubnet("10.0.2.0/28", "10.0.2.1").ok().str("subnet.id");
        List<Obj> twelve =
                Stream.generate(() -> Obj.of("subnet_id", small)).limit(12).toList();

        assertThat(vpc.post(V1 + "privateips", Obj.of("privateips", twelve))
                        .expect(409)
                        .errorCode())
                .isEqualTo("VPC.0703");
        assertThat(vpc.get(V1 + "subnets/" + small).ok().integer("subnet.available_ip_address_count"))
                .isEqualTo(11);
        String last = vpc.post(V1 + "privateips", Obj.of("privateips", twelve.subList(0, 11)))
                .ok()
                .str("privateips.10.id");
        assertThat(vpc.get(V1 + "privateips/" + last).ok().str("privateip.ip_address"))
                .isEqualTo("10.0.2.12");
        vpc.delete(V1 + "privateips/" + last).expect(204);
        assertThat(vpc.get(V1 + "subnets/" + small + "/privateips").ok().each("privateips", "ip_address"))
                .contains("10.0.2.11")
                .doesNotContain("10.0.2.12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vpcs", "subnets"})
    void keepsTags(String kind) {
        String all = "/v2.0/{project_id}/" + kind;
        String tags = all + "/" + (kind.equals("vpcs") ? vpcId : subnetId) + "/tags";

        vpc.post(tags, "{'tag':{'key':'a','value':'1'}}").expect(204);
        vpc.post(tags + "/action", "{'action':'create','tags':[{'key':'b','value':'2'}]}")
                .expect(204);
        vpc.delete(tags + "/a").expect(204);

        assertThat(vpc.get(tags).ok().each("tags", "key")).containsExactly("env", "b");
        assertThat(vpc.get(all + "/tags").ok().strings("tags.0.values")).containsExactly("test");
    }

    @Test
    void aRouteTableHoldsSubnetsAndRoutesThroughAPeering() {
        String peering = peer(createVpc("other")).expect(201).str("peering.id");
        String route =
                "{'routetable':{'vpc_id':'%s','routes':[{'type':'peering','destination':'172.16.0.0/16','nexthop':'%s'}]}}";
        vpc.post(V1 + "routetables", route, vpcId, "nope").expect(400);
        String id = vpc.post(V1 + "routetables", route, vpcId, peering).ok().str("routetable.id");
        String table = V1 + "routetables/" + id;

        vpc.post(table + "/action", "{'routetable':{'subnets':{'associate':['%s']}}}", subnetId)
                .ok();
        assertThat(vpc.get(V1 + "routetables?subnet_id=" + subnetId).ok().each("routetables", "id"))
                .containsExactly(id);
        vpc.delete(table).expect(409);
        vpc.put(
                        table,
                        "{'routetable':{'routes':{'mod':[{'type':'peering','destination':'172.16.0.0/16','nexthop':'%s','description':'d'}]}}}",
                        peering)
                .ok();
        assertThat(vpc.get(table).ok().each("routetable.routes", "description")).containsExactly("d");

        vpc.delete("/v2.0/vpc/peerings/" + peering).expect(204);
        assertThat(vpc.get(table).ok().objs("routetable.routes")).isEmpty();
        vpc.post(table + "/action", "{'routetable':{'subnets':{'disassociate':['%s']}}}", subnetId)
                .ok();
        vpc.delete(table).expect(204);
        assertThat(vpc.get(V1 + "routetables?subnet_id=" + subnetId).ok().bool("routetables.0.default"))
                .isTrue();
    }

    @Test
    void aPeeringInOneProjectNeedsNoAnswer() {
        String other = createVpc("other");
        String peering = "/v2.0/vpc/peerings/" + peer(other).expect(201).str("peering.id");

        peer(other).expect(409);
        peer(vpcId).expect(400);
        vpc.put(peering, "{'peering':{'name':'link'}}").ok();
        assertThat(vpc.get(peering).ok().str("peering.status")).isEqualTo("ACTIVE");
        assertThat(vpc.get("/v2.0/vpc/peerings?vpc_id=" + other).ok().each("peerings", "name"))
                .containsExactly("link");
        vpc.put(peering + "/accept").expect(409);
        vpc.delete(V1 + "vpcs/" + other).expect(409);
    }

    @ParameterizedTest
    @CsvSource({"accept,ACTIVE", "reject,REJECTED"})
    void aPeeringAcrossProjectsWaitsForTheOtherSide(String answer, String status) {
        String name = cloud.emulator().region() + "_team";
        String teamId = cloud.client("iam")
                .post("/v3/projects", "{'project':{'name':'%s','parent_id':'%s'}}", name, vpc.projectId())
                .ok()
                .str("project.id");
        String token = cloud.logIn(
                        cloud.emulator().username(),
                        cloud.emulator().password(),
                        Obj.of("id", teamId).in("project"))
                .ok()
                .header("X-Subject-Token");
        Client team = cloud.anonymous("vpc").withHeader("X-Auth-Token", token);
        String theirs = team.post("/v1/" + teamId + "/vpcs", "{'vpc':{}}").ok().str("vpc.id");
        String body =
                "{'peering':{'name':'p','request_vpc_info':{'vpc_id':'%s'},'accept_vpc_info':{'vpc_id':'%s','tenant_id':'%s'}}}";
        String peering = "/v2.0/vpc/peerings/"
                + vpc.post("/v2.0/vpc/peerings", body, vpcId, theirs, teamId)
                        .ok()
                        .str("peering.id");

        vpc.put(peering + "/" + answer).expect(403);
        team.put(peering + "/" + answer).ok();

        assertThat(vpc.get(peering).ok().str("peering.status")).isEqualTo(status);
    }

    private String createVpc(String name) {
        return vpc.post(V1 + "vpcs", "{'vpc':{'name':'%s','cidr':'10.0.0.0/16','tags':['env*test']}}", name)
                .ok()
                .str("vpc.id");
    }

    private Response createSubnet(String cidr, String gateway) {
        return vpc.post(
                V1 + "subnets",
                "{'subnet':{'name':'web','vpc_id':'%s','cidr':'%s','gateway_ip':'%s','tags':['env*test']}}",
                vpcId,
                cidr,
                gateway);
    }

    private Response peer(String otherId) {
        return vpc.post(
                "/v2.0/vpc/peerings",
                "{'peering':{'name':'p','request_vpc_info':{'vpc_id':'%s'},'accept_vpc_info':{'vpc_id':'%s'}}}",
                vpcId,
                otherId);
    }
}

package io.hwspring.cloud.emulator.internal.elb;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Network;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElbTest {

    private static final String V3 = "/v3/{project_id}/elb/";
    private static final String V2 = "/v2/{project_id}/elb/";
    private static final String LBAAS = "/v2.0/lbaas/";
    private static final String KEY = "A PRIVATE KEY is never parsed";

    /** Self-signed, and valid until 2036-12-18. */
    private static final String CERTIFICATE = """
            -----BEGIN CERTIFICATE-----
            MIIBhDCCASmgAwIBAgIUMlvCoO91dPSYYjeREAJOVy4eVvgwCgYIKoZIzj0EAwIw
            FzEVMBMGA1UEAwwMZXhhbXBsZS50ZXN0MB4XDTI2MTIyMTA1NDY0NFoXDTM2MTIx
            ODA1NDY0NFowFzEVMBMGA1UEAwwMZXhhbXBsZS50ZXN0MFkwEwYHKoZIzj0CAQYI
            KoZIzj0DAQcDQgAEyXlgnEQOoiI8dwSfyO86txOhtWMnB/LEIcEltmkAc8pR3TFe
            fSgWJVj5Q8OLw0YIOYzTZzaytsiVV2CHWEb9FKNTMFEwHQYDVR0OBBYEFMsMUcgt
            7codyyAXHcfaVx5I8KTHMB8GA1UdIwQYMBaAFMsMUcgt7codyyAXHcfaVx5I8KTH
            MA8GA1UdEwEB/wQFMAMBAf8wCgYIKoZIzj0EAwIDSQAwRgIhAMmM7JcoAttdEUqQ
            2xd8By4g6tUw9AWVxAKwENBXzZwFAiEA/46fBs8rDGclIHtrcZpdrL7BrgFRttmY
            nwKawWYjgQU=
            -----END CERTIFICATE-----
            """;

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client elb = cloud.client("elb");
    private final Client vpc = cloud.client("vpc");
    private final Network network = new Network(vpc);
    private final String vpcId = network.newVpc();
    private final Obj subnet = network.newSubnet(vpcId, "10.0.1.0/24");

    @ParameterizedTest
    @ValueSource(strings = {V3, V2, LBAAS})
    void isBuiltDownwardsAndTakenApartUpwards(String api) {
        String balancer = create(api + "loadbalancers", "loadbalancer", balancer(api));
        String listener = create(api + "listeners", "listener", listener(balancer, "HTTP", 80));
        String pool = create(api + "pools", "pool", pool("HTTP").set("listener_id", listener));
        String members = "pools/" + pool + "/members";
        String member = create(api + members, "member", member(api, "10.0.1.9"));
        String monitor = create(
                api + "healthmonitors",
                "healthmonitor",
                Obj.of("pool_id", pool, "type", "HTTP", "delay", 5, "timeout", 3, "max_retries", 3));
        String policy = create(
                api + "l7policies",
                "l7policy",
                Obj.of("listener_id", listener, "action", "REDIRECT_TO_POOL", "redirect_pool_id", pool));
        String rules = "l7policies/" + policy + "/rules";
        String rule = create(api + rules, "rule", Obj.of("type", "PATH", "compare_type", "EQUAL_TO", "value", "/a"));

        Obj tree = elb.get(api + "loadbalancers/" + balancer + "/statuses").ok().obj("statuses.loadbalancer");
        assertThat(tree.at("listeners.0.l7policies.0.rules.0.id")).isEqualTo(rule);
        assertThat(tree.at("listeners.0.pools.0.members.0.operating_status")).isEqualTo("OFFLINE");
        assertThat(elb.get(V3 + "l7policies/rules").ok().each("rules", "id")).containsExactly(rule);
        assertThat(elb.get(api + "loadbalancers/" + balancer).ok().str("loadbalancer.vip_address"))
                .isEqualTo("10.0.1.2");
        elb.delete(api + "loadbalancers/" + balancer).expect(409);
        elb.delete(api + "listeners/" + listener).expect(409);
        elb.delete(api + "pools/" + pool).expect(409);
        vpc.delete(subnetPath()).expect(409);

        changeAndDelete(api + rules, "rule", rule, "value");
        changeAndDelete(api + "l7policies", "l7policy", policy, "name");
        changeAndDelete(api + "healthmonitors", "healthmonitor", monitor, "url_path");
        changeAndDelete(api + members, "member", member, "name");
        changeAndDelete(api + "pools", "pool", pool, "name");
        changeAndDelete(api + "listeners", "listener", listener, "name");
        changeAndDelete(api + "loadbalancers", "loadbalancer", balancer, "name");
        vpc.delete(subnetPath()).expect(204);
    }

    @Test
    void onlyV3SeesDedicatedLoadBalancers() {
        String dedicated = create(V3 + "loadbalancers", "loadbalancer", balancer(V3));
        String shared = create(LBAAS + "loadbalancers", "loadbalancer", balancer(LBAAS));

        assertThat(elb.get(V3 + "loadbalancers").ok().each("loadbalancers", "id"))
                .containsExactly(dedicated, shared);
        assertThat(elb.get(V2 + "loadbalancers").ok().each("loadbalancers", "id"))
                .containsExactly(shared);
        elb.get(V2 + "loadbalancers/" + dedicated).expect(404);
        elb.post(V2 + "listeners", listener(dedicated, "TCP", 80).in("listener"))
                .expect(400);
        elb.get(V3 + "loadbalancers?member_device_id=x").expect(400);
    }

    @Test
    void refusesWhatCouldNotWork() {
        elb.post(
                        V3 + "loadbalancers",
                        balancer(V3).set("vip_subnet_cidr_id", subnet.id()).in("loadbalancer"))
                .expect(400);
        elb.post(
                        V3 + "loadbalancers",
                        balancer(V3)
                                .set("availability_zone_list", List.of("moon"))
                                .in("loadbalancer"))
                .expect(400);
        String balancer = create(V3 + "loadbalancers", "loadbalancer", balancer(V3));
        String listener = create(V3 + "listeners", "listener", listener(balancer, "TCP", 80));
        create(V3 + "listeners", "listener", listener(balancer, "UDP", 80));
        elb.post(V3 + "listeners", listener(balancer, "HTTP", 80).in("listener"))
                .expect(409);
        elb.post(V3 + "listeners", listener(balancer, "HTTPS", 443).in("listener"))
                .expect(400);
        elb.post(V3 + "pools", pool("HTTP").set("listener_id", listener).in("pool"))
                .expect(400);
        String members =
                V3 + "pools/" + create(V3 + "pools", "pool", pool("TCP").set("listener_id", listener)) + "/members";
        create(members, "member", member(V3, "10.0.1.9"));
        elb.post(members, member(V3, "10.0.1.9").in("member")).expect(409);
        elb.post(members, member(V3, "10.0.2.9").in("member")).expect(400);

        elb.put(V3 + "listeners/" + listener, "{'listener':{'default_pool_id':null}}")
                .ok();
        elb.delete(V3 + "listeners/" + listener).expect(204);
        assertThat(elb.get(members).ok().each("members", "operating_status")).containsExactly("NO_MONITOR");
    }

    @Test
    void anEipIsBoundWhileItsLoadBalancerLives() {
        Obj eip = Obj.of("network_type", "5_bgp", "bandwidth", Obj.of("size", 5));
        Obj made = elb.post(
                        V3 + "loadbalancers", balancer(V3).set("publicip", eip).in("loadbalancer"))
                .ok()
                .obj("loadbalancer");
        String ip = "/v1/{project_id}/publicips/" + made.at("publicips.0.publicip_id");
        assertThat(vpc.get(ip).ok().str("publicip.status")).isEqualTo("ELB");

        elb.delete(V3 + "loadbalancers/" + made.id()).expect(204);

        assertThat(vpc.get(ip).ok().str("publicip.status")).isEqualTo("DOWN");
    }

    @ParameterizedTest
    @CsvSource({"true,ACTIVE", "false,PENDING_CREATE"})
    void aPrePaidLoadBalancerWaitsForItsOrder(boolean autoPay, String status) {
        Obj terms = Obj.of("period_type", "month", "auto_pay", autoPay);
        Response order = elb.post(
                        V3 + "loadbalancers",
                        balancer(V3).set("prepaid_options", terms).in("loadbalancer"))
                .ok();
        String path = V3 + "loadbalancers/" + order.str("loadbalancer_id");

        assertThat(elb.get(path).ok().obj("loadbalancer").pick("provisioning_status", "billing_info"))
                .isEqualTo(Obj.of("provisioning_status", status, "billing_info", order.str("order_id")));
        elb.delete(path).expect(409);
    }

    @ParameterizedTest
    @ValueSource(strings = {V3, V2, LBAAS})
    void aCertificateMustParseAndStaysWhileInUse(String api) {
        UnaryOperator<Obj> body = fields -> api.equals(V3) ? fields.in("certificate") : fields;
        String root = api.equals(V3) ? "certificate." : "";
        elb.post(api + "certificates", body.apply(Obj.of("certificate", "junk", "private_key", KEY)))
                .expect(400);
        String id = elb.post(api + "certificates", body.apply(Obj.of("certificate", CERTIFICATE, "private_key", KEY)))
                .ok()
                .str(root + "id");
        String path = api + "certificates/" + id;
        String balancer = create(api + "loadbalancers", "loadbalancer", balancer(api));
        String listener = create(
                api + "listeners",
                "listener",
                listener(balancer, "TERMINATED_HTTPS", 443).set("default_tls_container_ref", id));

        elb.put(path, body.apply(Obj.of("name", "site"))).ok();
        assertThat(elb.get(path).ok().str(root + "expire_time")).startsWith("2036-12-18");
        assertThat(elb.get(api + "certificates?name=site").ok().each("certificates", "id"))
                .containsExactly(id);
        elb.delete(path).expect(409);
        elb.delete(api + "listeners/" + listener).expect(204);
        elb.delete(path).expect(204);
    }

    @ParameterizedTest
    @ValueSource(strings = {V2, LBAAS})
    void aListenerHasOneWhitelist(String api) {
        String listener = create(
                api + "listeners",
                "listener",
                listener(create(api + "loadbalancers", "loadbalancer", balancer(api)), "TCP", 22));
        Obj list = Obj.of("listener_id", listener, "whitelist", "192.0.2.0/24,192.0.2.1");
        String path = api + "whitelists/" + create(api + "whitelists", "whitelist", list);

        elb.post(api + "whitelists", list.in("whitelist")).expect(409);
        elb.put(path, "{'whitelist':{'whitelist':'everyone'}}").expect(400);
        elb.put(path, "{'whitelist':{'enable_whitelist':false}}").ok();
        assertThat(elb.get(path).ok().bool("whitelist.enable_whitelist")).isFalse();
        assertThat(elb.get(api + "whitelists?listener_id=" + listener).ok().objs("whitelists"))
                .hasSize(1);
        elb.delete(path).expect(204);
    }

    @Test
    void anIpGroupStaysWhileAListenerUsesIt() {
        String group = create(V3 + "ipgroups", "ipgroup", Obj.of("ip_list", List.of(Obj.of("ip", "192.0.2.0/24"))));
        String balancer = create(V3 + "loadbalancers", "loadbalancer", balancer(V3));
        String listener = create(
                V3 + "listeners",
                "listener",
                listener(balancer, "TCP", 22).set("ipgroup", Obj.of("ipgroup_id", group)));

        assertThat(elb.get(V3 + "ipgroups/" + group).ok().each("ipgroup.listeners", "id"))
                .containsExactly(listener);
        elb.delete(V3 + "ipgroups/" + group).expect(409);
        elb.delete(V3 + "listeners/" + listener).expect(204);
        changeAndDelete(V3 + "ipgroups", "ipgroup", group, "name");
    }

    @Test
    void whatTheCatalogOffersCanBeBought() {
        String flavor = elb.get(V3 + "flavors?type=L7").ok().str("flavors.0.id");
        String zone = elb.get(V3 + "availability-zones").ok().str("availability_zones.0.1.code");

        assertThat(elb.get(V3 + "flavors/" + flavor).ok().str("flavor.type")).isEqualTo("L7");
        assertThat(elb.get(V3 + "quotas").ok().integer("quota.loadbalancer")).isEqualTo(-1);
        create(
                V3 + "loadbalancers",
                "loadbalancer",
                balancer(V3).set("l7_flavor_id", flavor, "availability_zone_list", List.of(zone)));
        elb.post(V3 + "loadbalancers", balancer(V3).set("l7_flavor_id", "nope").in("loadbalancer"))
                .expect(400);
    }

    private String create(String collection, String envelope, Obj fields) {
        return elb.post(collection, fields.in(envelope)).expect(201).str(envelope + ".id");
    }

    private void changeAndDelete(String collection, String envelope, String id, String field) {
        String path = collection + "/" + id;
        elb.put(path, Obj.of(field, "/b").in(envelope)).ok();
        assertThat(elb.get(path).ok().str(envelope + "." + field)).isEqualTo("/b");
        String plural = collection.substring(collection.lastIndexOf('/') + 1);
        assertThat(elb.get(collection + "?" + field + "=%2Fb").ok().each(plural, "id"))
                .containsExactly(id);
        elb.delete(path).expect(204);
        elb.get(path).expect(404);
    }

    private Obj balancer(String api) {
        String subnetId = subnet.str("neutron_subnet_id");
        return api.equals(V3)
                ? Obj.of(
                        "vip_subnet_cidr_id",
                        subnetId,
                        "availability_zone_list",
                        List.of(cloud.emulator().region() + "a"))
                : Obj.of("vip_subnet_id", subnetId);
    }

    private static Obj listener(String balancerId, String protocol, int port) {
        return Obj.of("loadbalancer_id", balancerId, "protocol", protocol, "protocol_port", port);
    }

    private static Obj pool(String protocol) {
        return Obj.of("protocol", protocol, "lb_algorithm", "ROUND_ROBIN");
    }

    private Obj member(String api, String address) {
        return Obj.of(
                api.equals(V3) ? "subnet_cidr_id" : "subnet_id",
                subnet.str("neutron_subnet_id"),
                "address",
                address,
                "protocol_port",
                8080);
    }

    private String subnetPath() {
        return "/v1/{project_id}/vpcs/" + vpcId + "/subnets/" + subnet.id();
    }
}

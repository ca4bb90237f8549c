package io.hwspring.cloud.elb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.common.model.TagValues;
import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.elb.model.AccessControlType;
import io.hwspring.cloud.elb.model.Algorithm;
import io.hwspring.cloud.elb.model.BandwidthChargeMode;
import io.hwspring.cloud.elb.model.BandwidthShareType;
import io.hwspring.cloud.elb.model.Certificate;
import io.hwspring.cloud.elb.model.CompareType;
import io.hwspring.cloud.elb.model.CreateMemberRequest;
import io.hwspring.cloud.elb.model.Flavor;
import io.hwspring.cloud.elb.model.FlavorType;
import io.hwspring.cloud.elb.model.HealthMonitor;
import io.hwspring.cloud.elb.model.HealthMonitorType;
import io.hwspring.cloud.elb.model.IpGroup;
import io.hwspring.cloud.elb.model.L7Policy;
import io.hwspring.cloud.elb.model.L7PolicyAction;
import io.hwspring.cloud.elb.model.L7PolicyNode;
import io.hwspring.cloud.elb.model.L7Rule;
import io.hwspring.cloud.elb.model.L7RuleNode;
import io.hwspring.cloud.elb.model.L7RuleType;
import io.hwspring.cloud.elb.model.Listener;
import io.hwspring.cloud.elb.model.LoadBalancer;
import io.hwspring.cloud.elb.model.Member;
import io.hwspring.cloud.elb.model.OperatingStatus;
import io.hwspring.cloud.elb.model.PeriodType;
import io.hwspring.cloud.elb.model.PoolNode;
import io.hwspring.cloud.elb.model.Protocol;
import io.hwspring.cloud.elb.model.ProvisioningStatus;
import io.hwspring.cloud.elb.model.PublicIpRef;
import io.hwspring.cloud.elb.model.ResponseContentType;
import io.hwspring.cloud.elb.model.SessionPersistenceType;
import io.hwspring.cloud.elb.model.TlsPolicy;
import io.hwspring.cloud.elb.model.V2LoadBalancer;
import io.hwspring.cloud.elb.model.V2Member;
import io.hwspring.cloud.testing.Network;
import io.hwspring.cloud.testing.Scenario;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.Subnet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;

class ElbScenarioTest extends Scenario {

    /** The emulator reads the certificate, but looks only at the key's frame. */
    private static final String KEY = "-----BEGIN PRIVATE KEY-----\nnot-a-key\n-----END PRIVATE KEY-----";

    private static final Instant CERTIFICATE_EXPIRY = Instant.parse("2036-12-18T05:46:44Z");

    private final ElbClient elb = emulated.cloud().elb();
    private final VpcClient vpc = emulated.cloud().vpc();
    private final Network network = Network.create(emulated.cloud(), "shop");
    private final String vpcId = network.vpcId();
    private final Subnet subnet = network.subnet();
    private final String neutronSubnetId = Objects.requireNonNull(subnet.neutronSubnetId());

    ElbScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void dedicatedLoadBalancerIsSizedTaggedAndProtected() {
        Flavor small =
                elb.flavors().list(f -> f.addType(FlavorType.L7)).toList().get(0);
        assertThat(elb.flavors().get(small.id()).capacity().connections()).isPositive();
        assertThat(elb.quotas().get().loadBalancers()).isEqualTo(-1);

        LoadBalancer created = elb.loadBalancers()
                .create(b -> b.name("shop")
                        .neutronSubnetId(neutronSubnetId)
                        .vipAddress("10.0.1.50")
                        .addAvailabilityZone(zone())
                        .l7FlavorId(small.id())
                        .deletionProtectionEnabled(true)
                        .tags(Map.of("team", "web"))
                        .publicIp(ip -> ip.type("5_bgp")
                                .bandwidth(w -> w.name("shop")
                                        .sizeMbps(5)
                                        .chargeMode(BandwidthChargeMode.TRAFFIC)
                                        .shareType(BandwidthShareType.DEDICATED))));
        String id = created.id();
        assertThat(created.dedicated()).isTrue();
        assertThat(created.vpcId()).isEqualTo(vpcId);
        assertThat(created.backendSubnetIds()).containsExactly(subnet.id());
        assertThat(created.publicIps())
                .singleElement()
                .extracting(PublicIpRef::address)
                .isNotNull();
        assertThat(created.extras()).isEmpty();
        assertThat(elb.loadBalancers().waitUntil(id, ProvisioningStatus.ACTIVE).vipAddress())
                .isEqualTo("10.0.1.50");
        assertThat(elb.loadBalancers().find("shop")).contains(created);
        assertThat(elb.v2().loadBalancers().list()).isEmpty();

        elb.loadBalancers().addTags(id, Map.of("stage", "test"));
        elb.loadBalancers().removeTags(id, "team");
        assertThat(elb.loadBalancers().getTags(id)).isEqualTo(Map.of("stage", "test"));
        assertThat(elb.loadBalancers().listTags()).extracting(TagValues::key).containsExactly("stage");

        assertThatThrownBy(() -> elb.loadBalancers().delete(id)).isInstanceOf(ConflictException.class);
        elb.loadBalancers().update(id, b -> b.deletionProtectionEnabled(false));
        elb.loadBalancers().delete(id);
        assertThat(elb.loadBalancers().list()).isEmpty();
    }

    @Test
    void httpsSiteIsBuiltAndTakenDown() throws IOException {
        String balancerId = dedicated();
        String pem = pem();
        Certificate certificate = elb.certificates()
                .create(c -> c.name("site").certificate(pem).privateKey(KEY).addDomain("example.test"));
        assertThat(certificate.expiresAt()).isEqualTo(CERTIFICATE_EXPIRY);
        assertThat(certificate.toString()).doesNotContain("not-a-key");
        elb.certificates().update(certificate.id(), c -> c.domains(List.of("a.test", "b.test")));
        assertThat(elb.certificates().find("site").orElseThrow().domains()).containsExactly("a.test", "b.test");

        String officeId = elb.ipGroups()
                .create(g -> g.name("office").addEntry(e -> e.address("192.0.2.0/24")))
                .id();
        Listener https = elb.listeners()
                .create(l -> l.loadBalancerId(balancerId)
                        .protocol(Protocol.HTTPS)
                        .port(443)
                        .certificateId(certificate.id())
                        .tlsPolicy(TlsPolicy.TLS_1_2_STRICT)
                        .forwardedHeaders(h -> h.clientPort(true))
                        .accessControl(a -> a.ipGroupId(officeId).type(AccessControlType.ALLOW)));
        assertThat(https.loadBalancerIds()).containsExactly(balancerId);
        assertThat(https.extras()).isEmpty();
        elb.ipGroups().update(officeId, g -> g.addEntry(e -> e.address("198.51.100.7")));
        assertThat(elb.ipGroups().list(f -> f.addAddress("198.51.100.7")))
                .flatExtracting(IpGroup::listenerIds)
                .containsExactly(https.id());
        elb.listeners().addTags(https.id(), Map.of("public", "no"));
        assertThat(elb.listeners().get(https.id()).tags()).isEqualTo(Map.of("public", "no"));

        String poolId = elb.pools()
                .create(p -> p.listenerId(https.id())
                        .protocol(Protocol.HTTP)
                        .algorithm(Algorithm.ROUND_ROBIN)
                        .sessionPersistence(
                                s -> s.type(SessionPersistenceType.HTTP_COOKIE).timeoutMinutes(30)))
                .id();
        assertThat(elb.pools().get(poolId).sessionPersistence().timeoutMinutes())
                .isEqualTo(30);
        assertThat(elb.pools().update(poolId, p -> p.clearSessionPersistence()).sessionPersistence())
                .isNull();

        for (int port = 8080; port < 8085; port++) {
            elb.members()
                    .create(
                            poolId,
                            CreateMemberRequest.builder()
                                    .neutronSubnetId(neutronSubnetId)
                                    .address("10.0.1.10")
                                    .port(port)
                                    .build());
        }
        List<Member> members = elb.members().list(poolId).pageSize(2).toList();
        assertThat(members).extracting(Member::port).containsExactlyInAnyOrder(8080, 8081, 8082, 8083, 8084);
        assertThat(elb.members().list(poolId, f -> f.addPort(8080).addPort(8084)))
                .hasSize(2);
        assertThat(elb.members()
                        .update(poolId, members.get(0).id(), m -> m.weight(0))
                        .weight())
                .isZero();
        assertThat(elb.members().get(poolId, members.get(0).id()).operatingStatus())
                .isEqualTo(OperatingStatus.NO_MONITOR);

        String monitorId = elb.healthMonitors()
                .create(m -> m.poolId(poolId)
                        .type(HealthMonitorType.HTTP)
                        .intervalSeconds(5)
                        .timeoutSeconds(3)
                        .healthyThreshold(2)
                        .port(9090)
                        .path("/health"))
                .id();
        assertThat(elb.healthMonitors().update(monitorId, m -> m.clearPort()).port())
                .isNull();
        assertThat(elb.healthMonitors().list(f -> f.addPath("/health")))
                .flatExtracting(HealthMonitor::poolIds)
                .containsExactly(poolId);

        PoolNode node = elb.loadBalancers()
                .getStatusTree(balancerId)
                .listeners()
                .get(0)
                .pools()
                .get(0);
        assertThat(node.healthMonitor().id()).isEqualTo(monitorId);
        assertThat(node.members()).hasSize(5);

        assertThatThrownBy(() -> elb.pools().delete(poolId)).isInstanceOf(ConflictException.class);
        assertThat(elb.listeners()
                        .update(https.id(), l -> l.clearAccessControl())
                        .accessControl())
                .isNull();
        elb.ipGroups().delete(officeId);
        elb.healthMonitors().delete(monitorId);
        members.forEach(member -> elb.members().delete(poolId, member.id()));
        elb.pools().delete(poolId);
        elb.listeners().delete(https.id());
        elb.certificates().delete(certificate.id());
        assertThat(elb.loadBalancers().deleteIfExists(balancerId)).isTrue();
    }

    @Test
    void policiesRouteByTheirRules() {
        String balancerId = dedicated();
        String listenerId = elb.listeners()
                .create(l -> l.loadBalancerId(balancerId)
                        .protocol(Protocol.HTTP)
                        .port(80)
                        .advancedForwardingEnabled(true))
                .id();
        L7Policy policy = elb.l7Policies()
                .create(p -> p.listenerId(listenerId)
                        .action(L7PolicyAction.FIXED_RESPONSE)
                        .priority(1)
                        .fixedResponse(r -> r.statusCode(403)
                                .contentType(ResponseContentType.PLAIN_TEXT)
                                .body("No"))
                        .addRule(r -> r.type(L7RuleType.PATH)
                                .compareType(CompareType.STARTS_WITH)
                                .value("/admin")));
        assertThat(policy.fixedResponse().statusCode()).isEqualTo(403);

        String ruleId = elb.l7Rules()
                .create(
                        policy.id(),
                        r -> r.type(L7RuleType.HOST_NAME)
                                .compareType(CompareType.EQUAL_TO)
                                .value("a.test"))
                .id();
        elb.l7Rules().update(policy.id(), ruleId, r -> r.value("b.test"));
        assertThat(elb.l7Rules().get(policy.id(), ruleId).value()).isEqualTo("b.test");
        assertThat(elb.l7Rules().listAll(f -> f.addPolicyId(policy.id())))
                .extracting(L7Rule::value)
                .containsExactlyInAnyOrder("/admin", "b.test");
        elb.l7Rules().delete(policy.id(), ruleId);
        assertThat(elb.l7Rules().list(policy.id())).extracting(L7Rule::type).containsExactly(L7RuleType.PATH);

        elb.l7Policies().update(policy.id(), p -> p.priority(7));
        assertThat(elb.l7Policies().list(f -> f.addPriority(7)))
                .extracting(L7Policy::id)
                .containsExactly(policy.id());
        elb.l7Policies().delete(policy.id());
        assertThat(elb.l7Rules().listAll()).isEmpty();
    }

    @Test
    void prepaidLoadBalancerIsPaidOnlyWhenAsked() {
        Job<LoadBalancer> unpaid = elb.loadBalancers()
                .createPrepaid(b -> b.neutronSubnetId(neutronSubnetId)
                        .addAvailabilityZone(zone())
                        .prepaid(p -> p.periodType(PeriodType.MONTH).periodCount(1)));
        assertThatThrownBy(unpaid::await).isInstanceOf(UnpaidOrderException.class);

        Job<V2LoadBalancer> paid = elb.v2()
                .loadBalancers()
                .createPrepaid(b -> b.neutronSubnetId(neutronSubnetId)
                        .prepaid(p ->
                                p.periodType(PeriodType.YEAR).periodCount(1).autoPay(true)));
        V2LoadBalancer made = paid.await();
        assertThat(made.provisioningStatus()).isEqualTo(ProvisioningStatus.ACTIVE);
        assertThat(made.billingInfo()).startsWith(paid.orderId().orElseThrow());
    }

    @Test
    @SuppressWarnings("deprecation")
    void v2AndLbaasWorkOnTheSameSharedLoadBalancer() throws IOException {
        V2 v2 = elb.v2();
        Lbaas lbaas = elb.lbaas();
        String id = v2.loadBalancers()
                .create(b -> b.neutronSubnetId(neutronSubnetId))
                .id();
        lbaas.loadBalancers().update(id, b -> b.name("old"));
        elb.loadBalancers().addTags(id, Map.of("age", "old"));
        assertThat(v2.loadBalancers().find("old").orElseThrow().tags()).isEqualTo(Map.of("age", "old"));
        assertThat(elb.loadBalancers().get(id).dedicated()).isFalse();

        String pem = pem();
        Certificate certificate =
                v2.certificates().create(c -> c.certificate(pem).privateKey(KEY));
        assertThat(certificate.expiresAt()).isEqualTo(CERTIFICATE_EXPIRY);
        assertThat(certificate.createdAt()).isNotNull();
        assertThat(lbaas.certificates().list()).containsExactly(certificate);

        String listenerId = lbaas.listeners()
                .create(l -> l.loadBalancerId(id)
                        .protocol(Protocol.TERMINATED_HTTPS)
                        .port(443)
                        .certificateId(certificate.id()))
                .id();
        String whitelistId = v2.whitelists()
                .create(w -> w.listenerId(listenerId).addAddress("192.0.2.1"))
                .id();
        lbaas.whitelists().update(whitelistId, w -> w.addresses(List.of("192.0.2.1", "10.0.0.0/8")));
        assertThat(v2.whitelists().get(whitelistId).addresses()).containsExactly("192.0.2.1", "10.0.0.0/8");
        assertThat(v2.whitelists()
                        .update(whitelistId, w -> w.addresses(List.of()))
                        .addresses())
                .isEmpty();

        String poolId = v2.pools()
                .create(p -> p.loadBalancerId(id).protocol(Protocol.HTTP).algorithm(Algorithm.LEAST_CONNECTIONS))
                .id();
        assertThat(v2.listeners()
                        .update(listenerId, l -> l.defaultPoolId(poolId))
                        .defaultPoolId())
                .isEqualTo(poolId);
        for (String address : List.of("10.0.1.11", "10.0.1.12", "10.0.1.13")) {
            lbaas.members()
                    .create(
                            poolId,
                            m -> m.neutronSubnetId(neutronSubnetId)
                                    .address(address)
                                    .port(80));
        }
        List<V2Member> members = v2.members().list(poolId).pageSize(2).toList();
        assertThat(members)
                .hasSize(3)
                .isEqualTo(lbaas.members().list(poolId).pageSize(2).toList());
        String monitorId = v2.healthMonitors()
                .create(m -> m.poolId(poolId)
                        .type(HealthMonitorType.TCP)
                        .intervalSeconds(5)
                        .timeoutSeconds(3)
                        .healthyThreshold(2))
                .id();
        assertThat(lbaas.pools().get(poolId).healthMonitorId()).isEqualTo(monitorId);

        String policyId = lbaas.l7Policies()
                .create(p -> p.listenerId(listenerId)
                        .action(L7PolicyAction.REDIRECT_TO_POOL)
                        .redirectPoolId(poolId))
                .id();
        L7Rule rule = v2.l7Rules()
                .create(
                        policyId,
                        r -> r.type(L7RuleType.PATH)
                                .compareType(CompareType.EQUAL_TO)
                                .value("/"));
        assertThat(lbaas.l7Rules().list(policyId)).containsExactly(rule);
        assertThat(lbaas.loadBalancers().getStatusTree(id).listeners().get(0).l7Policies())
                .flatExtracting(L7PolicyNode::rules)
                .extracting(L7RuleNode::id)
                .containsExactly(rule.id());

        v2.l7Policies().delete(policyId);
        lbaas.healthMonitors().delete(monitorId);
        members.forEach(member -> v2.members().delete(poolId, member.id()));
        assertThat(lbaas.listeners()
                        .update(listenerId, l -> l.clearDefaultPoolId())
                        .defaultPoolId())
                .isNull();
        lbaas.pools().delete(poolId);
        lbaas.whitelists().delete(whitelistId);
        v2.listeners().delete(listenerId);
        v2.certificates().delete(certificate.id());
        lbaas.loadBalancers().delete(id);
        assertThat(v2.loadBalancers().list()).isEmpty();
    }

    private String dedicated() {
        return elb.loadBalancers()
                .create(b -> b.neutronSubnetId(neutronSubnetId).addAvailabilityZone(zone()))
                .id();
    }

    private String zone() {
        return Objects.requireNonNull(
                elb.availabilityZones().list().toList().get(0).get(0).code());
    }

    private static String pem() throws IOException {
        return new ClassPathResource("elb/example-test.pem").getContentAsString(StandardCharsets.US_ASCII);
    }
}

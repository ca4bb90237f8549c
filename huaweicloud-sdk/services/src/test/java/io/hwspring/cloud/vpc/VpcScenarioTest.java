package io.hwspring.cloud.vpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.testing.Scenario;
import io.hwspring.cloud.vpc.model.AddressPair;
import io.hwspring.cloud.vpc.model.Bandwidth;
import io.hwspring.cloud.vpc.model.BandwidthChargeMode;
import io.hwspring.cloud.vpc.model.BandwidthShareType;
import io.hwspring.cloud.vpc.model.CreatePrivateIpRequest;
import io.hwspring.cloud.vpc.model.Direction;
import io.hwspring.cloud.vpc.model.IpProtocol;
import io.hwspring.cloud.vpc.model.IpVersion;
import io.hwspring.cloud.vpc.model.NeutronFloatingIp;
import io.hwspring.cloud.vpc.model.NeutronNetwork;
import io.hwspring.cloud.vpc.model.NeutronRouter;
import io.hwspring.cloud.vpc.model.NeutronSubnet;
import io.hwspring.cloud.vpc.model.NextHopType;
import io.hwspring.cloud.vpc.model.Peering;
import io.hwspring.cloud.vpc.model.PeeringStatus;
import io.hwspring.cloud.vpc.model.PeriodType;
import io.hwspring.cloud.vpc.model.Port;
import io.hwspring.cloud.vpc.model.PrivateIp;
import io.hwspring.cloud.vpc.model.PublicIp;
import io.hwspring.cloud.vpc.model.PublicIpStatus;
import io.hwspring.cloud.vpc.model.PublicIpSummary;
import io.hwspring.cloud.vpc.model.PublicIpType;
import io.hwspring.cloud.vpc.model.Quota;
import io.hwspring.cloud.vpc.model.QuotaType;
import io.hwspring.cloud.vpc.model.RouteTable;
import io.hwspring.cloud.vpc.model.RouteTableRoute;
import io.hwspring.cloud.vpc.model.RuleAction;
import io.hwspring.cloud.vpc.model.SecurityGroupRule;
import io.hwspring.cloud.vpc.model.Subnet;
import io.hwspring.cloud.vpc.model.SubnetStatus;
import io.hwspring.cloud.vpc.model.V3Vpc;
import io.hwspring.cloud.vpc.model.V3VpcStatus;
import io.hwspring.cloud.vpc.model.Vpc;
import io.hwspring.cloud.vpc.model.VpcStatus;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VpcScenarioTest extends Scenario {

    private final VpcClient vpc = emulated.cloud().vpc();

    VpcScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void aVpcAndItsSubnetLiveAndGo() {
        Vpc network = vpc.vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16"));
        Subnet subnet = vpc.subnets()
                .create(s ->
                        s.vpcId(network.id()).name("web").cidr("10.0.1.0/24").gatewayIp("10.0.1.1"));

        assertThat(vpc.vpcs().waitUntil(network.id(), VpcStatus.OK).cidr()).isEqualTo("10.0.0.0/16");
        assertThat(vpc.subnets().waitUntil(subnet.id(), SubnetStatus.ACTIVE).gatewayIp())
                .isEqualTo("10.0.1.1");
        vpc.vpcs().update(network.id(), v -> v.description("the shop"));
        vpc.subnets().update(network.id(), subnet.id(), s -> s.name("front").primaryDns("10.0.0.2"));
        assertThat(vpc.vpcs().find("shop")).map(Vpc::description).contains("the shop");
        assertThat(vpc.subnets().find("front")).map(Subnet::primaryDns).contains("10.0.0.2");
        assertThat(vpc.quotas().list(f -> f.type(QuotaType.SUBNET)))
                .extracting(Quota::used)
                .containsExactly(1);
        assertThatExceptionOfType(ConflictException.class)
                .isThrownBy(() -> vpc.vpcs().delete(network.id()));

        vpc.subnets().delete(network.id(), subnet.id());
        assertThat(vpc.vpcs().deleteIfExists(network.id())).isTrue();
        assertThat(vpc.vpcs().deleteIfExists(network.id())).isFalse();
    }

    @Test
    void tagsGivenAtCreationCanBeReadAndChanged() {
        String id = vpc.vpcs()
                .create(v -> v.cidr("10.0.0.0/16").putTag("env", "test"))
                .id();
        vpc.vpcs().addTags(id, Map.of("team", "shop", "tier", "1"));
        vpc.vpcs().addTag(id, "owner", "ops");
        vpc.vpcs().removeTags(id, List.of("tier"));
        vpc.vpcs().removeTag(id, "team");

        assertThat(vpc.vpcs().getTags(id)).isEqualTo(Map.of("env", "test", "owner", "ops"));
        assertThat(vpc.v3().vpcs().get(id).tags()).isEqualTo(Map.of("env", "test", "owner", "ops"));
        assertThat(vpc.vpcs().listTags()).extracting(tag -> tag.key()).containsExactlyInAnyOrder("env", "owner");
    }

    @Test
    void subnetsGroupsAndPublicIpsAreTaggedAlike() {
        Map<String, String> tags = Map.of("env", "test");
        String subnetId = subnet().id();
        String groupId = vpc.securityGroups().create(g -> g.name("web")).id();
        String publicIpId = publicIp("web").id();
        vpc.subnets().addTags(subnetId, tags);
        vpc.securityGroups().addTags(groupId, tags);
        vpc.publicIps().addTags(publicIpId, tags);

        assertThat(vpc.subnets().getTags(subnetId)).isEqualTo(tags);
        assertThat(vpc.securityGroups().getTags(groupId)).isEqualTo(tags);
        assertThat(vpc.publicIps().getTags(publicIpId)).isEqualTo(tags);
    }

    @Test
    void theNewerApiAddsSecondaryRanges() {
        String id =
                vpc.v3().vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16")).id();
        vpc.v3().vpcs().waitUntil(id, V3VpcStatus.ACTIVE);

        assertThat(vpc.v3().vpcs().addSecondaryCidrs(id, "10.1.0.0/16").secondaryCidrs())
                .containsExactly("10.1.0.0/16");
        assertThat(vpc.v3().vpcs().removeSecondaryCidrs(id, "10.1.0.0/16").secondaryCidrs())
                .isEmpty();
        assertThat(vpc.v3().vpcs().update(id, v -> v.name("store")).name()).isEqualTo("store");
        assertThat(vpc.v3().vpcs().list(f -> f.addName("store")))
                .extracting(V3Vpc::id)
                .containsExactly(id);
        vpc.v3().vpcs().delete(id);
        assertThat(vpc.vpcs().find(id)).isEmpty();
    }

    @Test
    void rulesShowInAllThreeApis() {
        String id = vpc.securityGroups().create(g -> g.name("web")).id();
        SecurityGroupRule https = vpc.securityGroups().openPort(id, 443);
        SecurityGroupRule dns = vpc.neutron().securityGroups().openPort(id, 53, IpProtocol.UDP);
        SecurityGroupRule ssh = vpc.v1()
                .securityGroupRules()
                .create(r -> r.securityGroupId(id)
                        .direction(Direction.INGRESS)
                        .protocol(IpProtocol.TCP)
                        .portRangeMin(22)
                        .portRangeMax(23)
                        .remoteIpPrefix("10.0.0.0/8"));
        List<SecurityGroupRule> denials = vpc.securityGroupRules()
                .createAll(
                        id,
                        all -> all.addRule(r -> r.direction(Direction.EGRESS)
                                .protocol(IpProtocol.TCP)
                                .ports("25")
                                .action(RuleAction.DENY)
                                .priority(5)));

        assertThat(vpc.v1().securityGroupRules().get(https.id()).portRangeMin()).isEqualTo(443);
        assertThat(vpc.securityGroupRules().get(ssh.id()).ports()).isEqualTo("22-23");
        assertThat(denials).extracting(SecurityGroupRule::priority).containsExactly(5);
        assertThat(vpc.securityGroupRules().list(f -> f.addSecurityGroupId(id).addProtocol(IpProtocol.UDP)))
                .extracting(SecurityGroupRule::id)
                .containsExactly(dns.id());

        vpc.neutron().securityGroupRules().delete(dns.id());
        vpc.securityGroups().update(id, g -> g.name("front"));
        assertThat(vpc.securityGroups().find("front").orElseThrow().rules())
                .extracting(SecurityGroupRule::id)
                .contains(https.id(), ssh.id())
                .doesNotContain(dns.id());
        vpc.v1().securityGroups().delete(id);
        assertThat(vpc.neutron().securityGroups().find("front")).isEmpty();
    }

    @Test
    void anAddressGroupInUseGoesOnlyByForce() {
        String id = vpc.addressGroups()
                .create(g -> g.name("office").ipVersion(IpVersion.V4).addAddress("192.0.2.0/24"))
                .id();
        String groupId = vpc.securityGroups().create(g -> g.name("web")).id();
        SecurityGroupRule rule = vpc.securityGroupRules()
                .create(r ->
                        r.securityGroupId(groupId).direction(Direction.INGRESS).remoteAddressGroupId(id));
        vpc.addressGroups()
                .update(id, g -> g.addEntry(e -> e.address("192.0.2.7").remarks("gate")));

        assertThat(vpc.addressGroups().find("office").orElseThrow().addresses()).containsExactly("192.0.2.7");
        assertThatExceptionOfType(ConflictException.class)
                .isThrownBy(() -> vpc.addressGroups().delete(id));
        vpc.addressGroups().forceDelete(id);
        assertThat(vpc.securityGroupRules().find(rule.id())).isEmpty();
    }

    @Test
    void portsAndPrivateIpsTakeAddressesInASubnet() {
        Subnet subnet = subnet();
        Port port = vpc.ports()
                .create(p -> p.networkId(subnet.id())
                        .addFixedIp(ip ->
                                ip.neutronSubnetId(subnet.neutronSubnetId()).ipAddress("10.0.1.20")));
        PrivateIp reserved =
                vpc.privateIps().create(p -> p.subnetId(subnet.id()).address("10.0.1.30"));
        CreatePrivateIpRequest any =
                CreatePrivateIpRequest.builder().subnetId(subnet.id()).build();

        assertThat(vpc.privateIps().createAll(List.of(any, any)))
                .extracting(PrivateIp::address)
                .hasSize(2)
                .doesNotHaveDuplicates();
        assertThat(vpc.privateIps().find(subnet.id(), "10.0.1.30"))
                .map(PrivateIp::id)
                .contains(reserved.id());
        vpc.ports().update(port.id(), p -> p.name("eth1").addAllowedAddressPair(a -> a.ipAddress("10.0.1.99")));
        assertThat(vpc.neutron().ports().get(port.id()).allowedAddressPairs())
                .extracting(AddressPair::ipAddress)
                .containsExactly("10.0.1.99");
        assertThat(vpc.ports().list(f -> f.addFixedIp("ip_address=10.0.1.20")))
                .extracting(Port::name)
                .containsExactly("eth1");

        vpc.ports().delete(port.id());
        vpc.privateIps().delete(reserved.id());
        assertThat(vpc.privateIps().list(subnet.id()))
                .extracting(PrivateIp::address)
                .doesNotContain("10.0.1.20", "10.0.1.30");
    }

    @Test
    void aPublicIpMovesBetweenPortsAndBandwidths() {
        String subnetId = subnet().id();
        Port port = vpc.ports().create(p -> p.networkId(subnetId));
        PublicIp ip = publicIp("web");

        vpc.publicIps().associate(ip.id(), port.id());
        assertThat(vpc.publicIps().waitUntil(ip.id(), PublicIpStatus.ACTIVE).portId())
                .isEqualTo(port.id());
        vpc.publicIps().disassociate(ip.id());
        assertThat(vpc.publicIps().get(ip.id()).status()).isEqualTo(PublicIpStatus.DOWN);
        assertThat(vpc.publicIps().find(ip.address())).map(PublicIp::id).contains(ip.id());
        assertThat(vpc.publicIps().find("web")).map(PublicIp::id).contains(ip.id());
        assertThat(vpc.bandwidths().update(ip.bandwidthId(), b -> b.sizeMbps(8)).sizeMbps())
                .isEqualTo(8);

        String sharedId =
                vpc.bandwidths().create(b -> b.name("all").sizeMbps(10)).id();
        assertThat(vpc.bandwidths()
                        .addPublicIps(sharedId, r -> r.addPublicIp(p -> p.id(ip.id())))
                        .publicIps())
                .extracting(PublicIpSummary::address)
                .containsExactly(ip.address());
        vpc.bandwidths()
                .removePublicIps(
                        sharedId,
                        r -> r.addPublicIp(p -> p.id(ip.id())).sizeMbps(3).chargeMode(BandwidthChargeMode.TRAFFIC));
        assertThat(vpc.publicIps().get(ip.id()).bandwidthSizeMbps()).isEqualTo(3);

        vpc.bandwidths().delete(sharedId);
        vpc.publicIps().delete(ip.id());
        vpc.bandwidths().createAll(b -> b.name("spare").sizeMbps(5).count(2));
        assertThat(vpc.bandwidths().list())
                .extracting(Bandwidth::shareType)
                .containsExactly(BandwidthShareType.SHARED, BandwidthShareType.SHARED);
    }

    @Test
    void aPrepaidPublicIpComesOnlyOnceItIsPaid() {
        assertThatExceptionOfType(UnpaidOrderException.class)
                .isThrownBy(() -> order(false).await());

        PublicIp ip = order(true).await();
        assertThat(ip.order().orderId()).isNotBlank();
        vpc.bandwidths()
                .updatePrepaid(ip.bandwidthId(), b -> b.sizeMbps(9).prepaid(p -> p.autoPay(true)))
                .await();
        assertThat(vpc.bandwidths().get(ip.bandwidthId()).sizeMbps()).isEqualTo(9);
    }

    @Test
    void aRouteTableLeadsASubnetToAPeering() {
        Subnet subnet = subnet();
        Vpc other = vpc.vpcs().create(v -> v.name("office").cidr("172.16.0.0/16"));
        Peering peering = vpc.peerings()
                .create(p ->
                        p.name("link").requester(r -> r.vpcId(subnet.vpcId())).accepter(a -> a.vpcId(other.id())));
        vpc.peerings().waitUntil(peering.id(), PeeringStatus.ACTIVE);
        RouteTableRoute route = RouteTableRoute.builder()
                .destination("172.16.0.0/16")
                .type(NextHopType.PEERING)
                .nextHop(peering.id())
                .build();
        String id = vpc.routeTables()
                .create(t -> t.vpcId(subnet.vpcId()).name("peered"))
                .id();

        vpc.routeTables().addRoutes(id, route);
        vpc.routeTables()
                .update(
                        id,
                        t -> t.routes(r -> r.addChangedRoute(
                                route.toBuilder().description("office").build())));
        assertThat(vpc.routeTables().associate(id, subnet.id()).subnetIds()).containsExactly(subnet.id());
        assertThat(vpc.routeTables().find("peered").orElseThrow().routes())
                .extracting(RouteTableRoute::description)
                .containsExactly("office");

        assertThat(vpc.routeTables().removeRoutes(id, "172.16.0.0/16").routes()).isEmpty();
        vpc.routeTables().disassociate(id, subnet.id());
        vpc.routeTables().delete(id);
        assertThat(vpc.routeTables().list(f -> f.subnetId(subnet.id())))
                .extracting(RouteTable::defaultTable)
                .containsExactly(true);
        vpc.peerings().update(peering.id(), p -> p.name("old"));
        vpc.peerings().delete(vpc.peerings().find("old").orElseThrow().id());
        assertThat(vpc.peerings().list()).isEmpty();
    }

    @Test
    void neutronBuildsTheSameWorld() {
        Neutron neutron = vpc.neutron();
        NeutronRouter router = neutron.routers().create(r -> r.name("shop"));
        NeutronNetwork network = neutron.networks().create(n -> n.name("web"));
        NeutronSubnet subnet =
                neutron.subnets().create(s -> s.networkId(network.id()).cidr("10.0.1.0/24"));
        assertThat(neutron.routers().attachSubnet(router.id(), subnet.id()).routerId())
                .isEqualTo(router.id());
        assertThat(vpc.subnets().get(network.id()).vpcId()).isEqualTo(router.id());

        Port port = neutron.ports().create(p -> p.networkId(network.id()));
        Subnet elsewhere = subnet();
        Port stranger = neutron.ports().create(p -> p.networkId(elsewhere.id()));
        assertThat(neutron.ports().listInSubnet(subnet.id()))
                .extracting(Port::id)
                .contains(port.id())
                .doesNotContain(stranger.id());

        String externalId =
                neutron.networks().list(f -> f.external(true)).toList().get(0).id();
        NeutronFloatingIp ip = neutron.floatingIps().create(f -> f.networkId(externalId));
        assertThat(neutron.floatingIps().associate(ip.id(), port.id()).portId()).isEqualTo(port.id());
        assertThat(neutron.floatingIps().findAvailable()).isEmpty();
        neutron.floatingIps().disassociate(ip.id());
        assertThat(neutron.floatingIps().findAvailable())
                .map(NeutronFloatingIp::address)
                .contains(ip.address());

        assertThat(neutron.networks().update(network.id(), n -> n.name("front")).name())
                .isEqualTo("front");
        assertThat(neutron.subnets()
                        .update(subnet.id(), s -> s.addDnsServer("10.0.0.2"))
                        .dnsServers())
                .containsExactly("10.0.0.2");
        neutron.floatingIps().delete(ip.id());
        neutron.ports().delete(port.id());
        neutron.routers().detachSubnet(router.id(), subnet.id());
        neutron.subnets().delete(subnet.id());
        neutron.networks().delete(network.id());
        neutron.routers().delete(router.id());
        assertThat(vpc.vpcs().list()).extracting(Vpc::id).containsExactly(elsewhere.vpcId());
    }

    @Test
    void eachFamilyIsListedToItsEnd() {
        for (int i = 0; i < 5; i++) {
            String name = "vpc" + i;
            vpc.vpcs().create(v -> v.name(name).cidr("10.0.0.0/16"));
        }
        emulated.emulator().maxPageSize(2);

        assertThat(vpc.vpcs().list().toList()).hasSize(5).doesNotHaveDuplicates();
        assertThat(vpc.v3().vpcs().list().toList()).hasSize(5).doesNotHaveDuplicates();
        assertThat(vpc.neutron().routers().list().toList()).hasSize(5).doesNotHaveDuplicates();
    }

    private Subnet subnet() {
        Vpc network = vpc.vpcs().create(v -> v.name("base").cidr("10.0.0.0/16"));
        return vpc.subnets()
                .create(s ->
                        s.vpcId(network.id()).name("base").cidr("10.0.1.0/24").gatewayIp("10.0.1.1"));
    }

    private PublicIp publicIp(String name) {
        PublicIp created = vpc.publicIps()
                .create(p -> p.name(name)
                        .type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(b -> b.shareType(BandwidthShareType.DEDICATED)
                                .name(name)
                                .sizeMbps(5)));
        return vpc.publicIps().waitUntil(created.id(), PublicIpStatus.DOWN);
    }

    private Job<PublicIp> order(boolean autoPay) {
        return vpc.publicIps()
                .createPrepaid(p -> p.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(b -> b.shareType(BandwidthShareType.DEDICATED)
                                .name("web")
                                .sizeMbps(5))
                        .prepaid(b ->
                                b.periodType(PeriodType.MONTH).periodCount(1).autoPay(autoPay)));
    }
}

package io.hwspring.cloud.vpc;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.EmulatedCloud;
import io.hwspring.cloud.testing.Network;
import io.hwspring.cloud.vpc.model.BandwidthShareType;
import io.hwspring.cloud.vpc.model.IpVersion;
import io.hwspring.cloud.vpc.model.PeriodType;
import io.hwspring.cloud.vpc.model.PublicIp;
import io.hwspring.cloud.vpc.model.PublicIpStatus;
import io.hwspring.cloud.vpc.model.PublicIpType;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicIpBehaviourTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    @RegisterExtension
    final EmulatedCloud emulated = new EmulatedCloud(true);

    private final PublicIps ips = canned.cloud().vpc().publicIps();

    private long seconds() {
        return canned.time().slept().toSeconds();
    }

    private static Answer ok(String singleQuoted) {
        return new Answer(200, singleQuoted.replace('\'', '"'));
    }

    private String emulatedAddress() {
        PublicIps real = emulated.cloud().vpc().publicIps();
        String id = real.create(p -> p.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(b -> b.shareType(BandwidthShareType.DEDICATED)
                                .name("web")
                                .sizeMbps(5)))
                .id();
        return real.waitUntil(id, PublicIpStatus.DOWN).id();
    }

    @Test
    void aNewAddressMayBeUnknownForHalfAMinute() {
        canned.otherwise(request -> seconds() < 30
                ? new Answer(404, "{\"code\":\"VPC.0504\",\"message\":\"not found\"}")
                : ok("{'publicip':{'id':'ip1','status':'DOWN'}}"));

        assertThat(ips.waitUntil("ip1", PublicIpStatus.DOWN).status()).isEqualTo(PublicIpStatus.DOWN);
    }

    @Test
    void aNameAndAPortBothTakeEffect() {
        VpcClient vpc = emulated.cloud().vpc();
        String subnetId = Network.create(emulated.cloud(), "shop").subnetId();
        String portId = vpc.ports().create(p -> p.networkId(subnetId)).id();
        String id = emulatedAddress();

        PublicIp changed = vpc.publicIps().update(id, p -> p.name("front").portId(portId));

        assertThat(List.of(changed, vpc.publicIps().get(id))).allSatisfy(ip -> {
            assertThat(ip.name()).isEqualTo("front");
            assertThat(ip.portId()).isEqualTo(portId);
        });
    }

    @Test
    void aPortTravelsAloneAndOnlyIfItChanges() {
        canned.otherwise(request -> ok("{'publicip':{'id':'ip1','port_id':'p1'}}"));

        ips.update("ip1", p -> p.name("a").portId("p1"));
        ips.update("ip1", p -> p.name("b").portId(""));
        ips.update("ip1", p -> p.ipVersion(IpVersion.V6).portId("p2"));

        assertThat(canned.sent())
                .extracting(request -> Trees.at(request.json(), "publicip"))
                .containsExactly(
                        json("{'alias':'a'}"),
                        json("{'alias':'b'}"),
                        json("{'port_id':''}"),
                        json("{'ip_version':6}"),
                        json("{'port_id':'p2'}"));
    }

    @Test
    void everyReplyWithTagsHasThoseThatWereAdded() {
        VpcClient vpc = emulated.cloud().vpc();
        Map<String, String> tags = Map.of("env", "a=b", "bare", "");
        String addressId = emulatedAddress();
        String vpcId =
                vpc.vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16")).id();
        String groupId = vpc.securityGroups().create(g -> g.name("web")).id();

        vpc.publicIps().addTags(addressId, tags);
        vpc.vpcs().addTags(vpcId, tags);
        vpc.securityGroups().addTags(groupId, tags);

        assertThat(vpc.publicIps().get(addressId).tags()).isEqualTo(tags);
        assertThat(vpc.v3().vpcs().get(vpcId).tags()).isEqualTo(tags);
        assertThat(vpc.securityGroups().get(groupId).tags()).isEqualTo(tags);
    }

    @Test
    void aPrepaidAddressOnASharedBandwidthNeedsNoPeriod() {
        canned.reply("{'order_id':'CS1','publicip_id':'ip1'}");

        ips.createPrepaid(p -> p.type(PublicIpType.DYNAMIC_BGP)
                .bandwidth(b -> b.shareType(BandwidthShareType.SHARED).id("b1")));

        assertThat(Trees.at(canned.last().json(), "extendParam")).isEqualTo(json("{'charge_mode':'prePaid'}"));
    }

    @Test
    void aPrepaidAddressWithItsOwnBandwidthNeedsOne() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ips.createPrepaid(p -> p.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(b -> b.shareType(BandwidthShareType.DEDICATED)
                                .name("web")
                                .sizeMbps(5))
                        .prepaid(t -> t.periodType(PeriodType.MONTH))))
                .withMessageContaining("prepaid.periodCount");
        assertThat(canned.sent()).isEmpty();
    }

    /** The order is closed at once, or may not be read. */
    private void serve(int orderStatus, Supplier<String> resource) {
        canned.otherwise(request -> request.service().equals("bss")
                ? new Answer(orderStatus, "{\"order_info\":{\"status\":5}}")
                : ok(resource.get()));
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 403})
    void anOrderEndsWhenItsAddressIsReady(int orderStatus) {
        canned.reply("{'order_id':'CS1','publicip_id':'ip1'}");
        serve(
                orderStatus,
                () -> "{'publicip':{'id':'ip1','status':'"
                        + (seconds() < 20 ? "PENDING_CREATE" : seconds() < 40 ? "NOTIFYING" : "DOWN") + "'}}");

        PublicIp made = ips.createPrepaid(p -> p.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(b -> b.shareType(BandwidthShareType.SHARED).id("b1")))
                .await();

        assertThat(made.status()).isEqualTo(PublicIpStatus.DOWN);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 403})
    void anOrderEndsWhenItsBandwidthHasGrown(int orderStatus) {
        canned.reply("{'order_id':'CS1'}");
        serve(orderStatus, () -> "{'bandwidth':{'id':'b1','status':'NORMAL','size':" + (seconds() < 40 ? 5 : 9) + "}}");

        canned.cloud()
                .vpc()
                .bandwidths()
                .updatePrepaid("b1", b -> b.sizeMbps(9))
                .await();

        assertThat(seconds()).isBetween(40L, 50L);
    }
}

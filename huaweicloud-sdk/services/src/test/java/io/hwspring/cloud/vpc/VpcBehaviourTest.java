package io.hwspring.cloud.vpc;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static io.hwspring.cloud.testing.RefusedCall.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.WaitFailedException;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.RefusedCall;
import io.hwspring.cloud.vpc.model.BandwidthStatus;
import io.hwspring.cloud.vpc.model.NeutronStatus;
import io.hwspring.cloud.vpc.model.NextHopType;
import io.hwspring.cloud.vpc.model.PortStatus;
import io.hwspring.cloud.vpc.model.RouteTable;
import io.hwspring.cloud.vpc.model.RouteTableRoute;
import io.hwspring.cloud.vpc.model.SubnetStatus;
import io.hwspring.cloud.vpc.model.V3VpcStatus;
import io.hwspring.cloud.vpc.model.VpcStatus;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What VPC's errors and statuses mean. Subnets and public IPs have more in tests of their own. */
class VpcBehaviourTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final VpcClient vpc = canned.cloud().vpc();

    static Stream<RefusedCall> busy() {
        return Stream.of(
                refused(
                        400,
                        "VPC.0004",
                        c -> c.vpc()
                                .subnets()
                                .create(s -> s.vpcId("v1")
                                        .name("web")
                                        .cidr("10.0.1.0/24")
                                        .gatewayIp("10.0.1.1"))),
                refused(409, "VPC.0103", c -> c.vpc().vpcs().delete("v1")),
                refused(409, "VPC.0110", c -> c.vpc().v3().vpcs().delete("v1")),
                refused(500, "VPC.0113", c -> c.vpc().vpcs().update("v1", v -> v.name("shop"))),
                refused(500, "VPC.0205", c -> c.vpc().subnets().update("v1", "s1", s -> s.name("web"))),
                refused(409, "VPC.0512", c -> c.vpc().publicIps().associate("ip1", "p1")),
                refused(409, "VPC.0512", c -> c.vpc().publicIps().disassociate("ip1")),
                refused(409, "VPC.0512", c -> c.vpc().publicIps().update("ip1", p -> p.name("web"))),
                refused(409, "VPC.0512", c -> c.vpc().publicIps().delete("ip1")),
                refused(409, "VPC.0512", c -> c.vpc().neutron().floatingIps().associate("ip1", "p1")),
                refused(409, "VPC.0512", c -> c.vpc().neutron().floatingIps().delete("ip1")));
    }

    @ParameterizedTest
    @MethodSource("busy")
    void aBusyResourceIsOutwaited(RefusedCall call) {
        call.assertIsOutwaited(canned, "{'vpc':{},'subnet':{},'publicip':{},'floatingip':{}}", ConflictException.class);
    }

    static Stream<RefusedCall> conflicts() {
        return Stream.of(
                refused(500, "VPC.0206", c -> c.vpc().subnets().delete("v1", "s1")),
                refused(500, "VPC.0208", c -> c.vpc().subnets().delete("v1", "s1")),
                refused(500, "VPC.0209", c -> c.vpc().subnets().delete("v1", "s1")),
                refused(500, "VPC.0209", c -> c.vpc().subnets().deleteIfExists("v1", "s1")),
                refused(500, "VPC.0210", c -> c.vpc().neutron().networks().delete("s1")),
                refused(500, "VPC.0211", c -> c.vpc().neutron().subnets().delete("n1")),
                refused(409, "VPC.0104", c -> c.vpc().vpcs().delete("v1")),
                refused(400, "VPC.0115", c -> c.vpc().vpcs().create(v -> v.name("shop"))),
                refused(400, "VPC.0115", c -> c.vpc().vpcs().update("v1", v -> v.name("shop"))),
                refused(
                        400,
                        "VPC.0204",
                        c -> c.vpc()
                                .subnets()
                                .create(s -> s.vpcId("v1")
                                        .name("web")
                                        .cidr("10.0.1.0/24")
                                        .gatewayIp("10.0.1.1"))),
                refused(500, "VPC.0509", c -> c.vpc().publicIps().associate("ip1", "p1")),
                refused(500, "VPC.0516", c -> c.vpc().publicIps().delete("ip1")),
                refused(500, "VPC.0518", c -> c.vpc().neutron().floatingIps().delete("ip1")),
                refused(500, "VPC.0701", c -> c.vpc().privateIps().create(p -> p.subnetId("s1"))),
                refused(400, "VPC.2500", c -> c.vpc().ports().delete("p1")).saying("Port's device_owner is not empty"),
                refused(400, "VPC.2500", c -> c.vpc().neutron().ports().delete("p1"))
                        .saying("Port's device_owner is not empty"));
    }

    @ParameterizedTest
    @MethodSource("conflicts")
    void aConflictIsThrownAtOnce(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ConflictException.class);
    }

    static Stream<RefusedCall> others() {
        return Stream.of(
                refused(400, "VPC.2500", c -> c.vpc().ports().delete("p1")).saying("Port id is invalid"),
                refused(500, "VPC.0113", c -> c.vpc().vpcs().create(v -> v.name("shop"))));
    }

    @ParameterizedTest
    @MethodSource("others")
    void aCodeKeepsItsMeaningToItsOwnCalls(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ServiceException.class);
    }

    static Stream<RefusedCall> faults() {
        return Stream.of(
                refused(504, "APIGW.0203", c -> c.vpc().peerings().accept("p1")),
                refused(504, "APIGW.0203", c -> c.vpc().peerings().reject("p1")),
                refused(
                        500,
                        "VPC.0202",
                        c -> c.vpc()
                                .subnets()
                                .create(s -> s.vpcId("v1")
                                        .name("web")
                                        .cidr("10.0.1.0/24")
                                        .gatewayIp("10.0.1.1"))));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void whatMayHaveBeenDoneIsNotSentAgain(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ServiceException.class);
    }

    private void replyInTurn(String envelope, String... statuses) {
        for (String status : statuses) {
            canned.reply("{'" + envelope + "':{'id':'x1','name':'x','status':'" + status + "'}}");
        }
    }

    @Test
    void whatOthersBuildOnComesBackReady() {
        replyInTurn("vpc", "PENDING", "PENDING", "ACTIVE");
        assertThat(vpc.v3().vpcs().create(v -> v.name("x")).status()).isEqualTo(V3VpcStatus.ACTIVE);

        replyInTurn("bandwidth", "CREATING", "CREATING", "NORMAL");
        assertThat(vpc.bandwidths().create(b -> b.name("x").sizeMbps(5)).status())
                .isEqualTo(BandwidthStatus.NORMAL);

        replyInTurn("port", "BUILD", "BUILD", "DOWN", "BUILD", "ACTIVE");
        assertThat(vpc.ports().create(p -> p.networkId("s1")).status()).isEqualTo(PortStatus.DOWN);
        assertThat(vpc.neutron().ports().create(p -> p.networkId("s1")).status())
                .isEqualTo(PortStatus.ACTIVE);

        replyInTurn("network", "BUILD", "ACTIVE");
        assertThat(vpc.neutron().networks().create(n -> n.name("x")).status()).isEqualTo(NeutronStatus.ACTIVE);

        replyInTurn("router", "PENDING_CREATE", "PENDING_UPDATE", "ACTIVE");
        assertThat(vpc.neutron().routers().create(r -> r.name("x")).status()).isEqualTo(NeutronStatus.ACTIVE);
    }

    @Test
    void aVpcOrSubnetThatIsDownHasFailed() {
        replyInTurn("vpc", "DOWN");
        assertThatThrownBy(() -> vpc.vpcs().waitUntil("x1", VpcStatus.OK)).isInstanceOf(WaitFailedException.class);

        replyInTurn("subnet", "DOWN");
        assertThatThrownBy(() -> vpc.subnets().waitUntil("x1", SubnetStatus.ACTIVE))
                .isInstanceOf(WaitFailedException.class);
    }

    private static List<RouteTableRoute> routes(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> RouteTableRoute.builder()
                        .destination("172.16." + index + ".0/24")
                        .type(NextHopType.PEERING)
                        .nextHop("p1")
                        .build())
                .toList();
    }

    @Test
    void aRouteTableWithFiveRoutesIsOneCall() {
        canned.reply("{'routetable':{'id':'t1'}}");

        vpc.routeTables().create(t -> t.vpcId("v1").routes(routes(5)));

        assertThat(canned.sent()).hasSize(1);
        assertThat(Trees.list(canned.last().json(), "routetable/routes")).hasSize(5);
    }

    @Test
    void furtherRoutesFollowInASecondCall() {
        canned.reply("{'routetable':{'id':'t1'}}").reply("{'routetable':{'id':'t1','name':'whole'}}");

        RouteTable table = vpc.routeTables().create(t -> t.vpcId("v1").routes(routes(6)));

        assertThat(table.name()).isEqualTo("whole");
        assertThat(Trees.list(canned.sent().get(0).json(), "routetable/routes")).hasSize(5);
        assertThat(canned.last().path()).endsWith("/routetables/t1");
        assertThat(Trees.list(canned.last().json(), "routetable/routes/add"))
                .isEqualTo(json("[{'destination':'172.16.5.0/24','type':'peering','nexthop':'p1'}]"));
    }

    @Test
    void aTableWhoseFurtherRoutesFailIsNamed() {
        canned.reply("{'routetable':{'id':'t1'}}").reply(400, "{'code':'VPC.2800','message':'bad route'}");

        assertThatThrownBy(() -> vpc.routeTables().create(t -> t.vpcId("v1").routes(routes(6))))
                .hasMessageContaining("t1 was created")
                .hasCauseInstanceOf(ServiceException.class);
    }

    @Test
    void anIncompleteFurtherRouteIsRefusedBeforeTheTableIsMade() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> vpc.routeTables()
                        .create(t -> t.vpcId("v1").routes(routes(5)).addRoute(r -> r.destination("0.0.0.0/0"))))
                .withMessageContaining("routes[5]");
        assertThat(canned.sent()).isEmpty();
    }
}

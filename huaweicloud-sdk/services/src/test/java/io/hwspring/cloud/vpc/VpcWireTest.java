package io.hwspring.cloud.vpc;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.vpc.model.BandwidthShareType;
import io.hwspring.cloud.vpc.model.CreatePublicIpRequest;
import io.hwspring.cloud.vpc.model.Direction;
import io.hwspring.cloud.vpc.model.PeeringStatus;
import io.hwspring.cloud.vpc.model.PeriodType;
import io.hwspring.cloud.vpc.model.PublicIp;
import io.hwspring.cloud.vpc.model.PublicIpType;
import io.hwspring.cloud.vpc.model.Vpc;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The requests and replies that depart from the usual form. */
class VpcWireTest {

    private static final String BANDWIDTH = "'bandwidth':{'share_type':'WHOLE','id':'b1'}";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud(cloud -> cloud.enterpriseProjectId("ep1"));

    private final VpcClient vpc = canned.cloud().vpc();

    @Test
    void aVpcTakesTagsAsTextAndASwitchAsOnOrOff() {
        canned.reply("{'vpc':{'id':'v1','tenant_id':'project1','block_service_endpoint_states':'off'}}");

        Vpc created = vpc.vpcs().create(v -> v.putTag("env", "test").serviceEndpointsBlocked(true));

        assertThat(canned.last().json())
                .isEqualTo(json("{'vpc':{'tags':['env*test'],'block_service_endpoint_states':'on',"
                        + "'enterprise_project_id':'ep1'}}"));
        assertThat(created.serviceEndpointsBlocked()).isFalse();
        assertThat(created.projectId()).isEqualTo("project1");
    }

    @Test
    void aSubnetDropsItsTimeServersByNull() {
        canned.reply("{'subnet':{'id':'s1','status':'ACTIVE'}}");

        vpc.subnets()
                .update(
                        "v1",
                        "s1",
                        s -> s.name("web").addDhcpOption(o -> o.name("ntp").clearValue()));

        assertThat(canned.last().path()).isEqualTo("/v1/project1/vpcs/v1/subnets/s1");
        assertThat(canned.last().json())
                .isEqualTo(json("{'subnet':{'name':'web','extra_dhcp_opts':[{'opt_name':'ntp','opt_value':null}]}}"));
    }

    @Test
    void aPublicIpHasItsBandwidthAndEnterpriseProjectBesideIt() {
        canned.reply("{'publicip':{'id':'p1','create_time':'2017-10-16 07:46:06'}}")
                .reply("{'publicip':{'id':'p2'}}");
        CreatePublicIpRequest request = CreatePublicIpRequest.builder()
                .type(PublicIpType.DYNAMIC_BGP)
                .bandwidth(b -> b.shareType(BandwidthShareType.SHARED).id("b1"))
                .build();
        String body = "{'publicip':{'type':'5_bgp'}," + BANDWIDTH + ",'enterprise_project_id':'%s'}";

        assertThat(vpc.publicIps().create(request).createdAt()).isEqualTo(Instant.parse("2017-10-16T07:46:06Z"));
        assertThat(canned.last().json()).isEqualTo(json(body.formatted("ep1")));

        vpc.publicIps().create(request.toBuilder().enterpriseProjectId("own").build());
        assertThat(canned.last().json()).isEqualTo(json(body.formatted("own")));
    }

    @Test
    void aPrepaidPublicIpIsOrderedButNotPaid() {
        canned.reply("{'order_id':'o1','publicip_id':'p1'}");

        Job<PublicIp> job = vpc.publicIps()
                .createPrepaid(p -> p.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(b -> b.shareType(BandwidthShareType.SHARED).id("b1"))
                        .prepaid(b -> b.periodType(PeriodType.YEAR).periodCount(2)));

        assertThat(canned.last().json())
                .isEqualTo(json("{'publicip':{'type':'5_bgp'}," + BANDWIDTH + ",'enterprise_project_id':'ep1',"
                        + "'extendParam':{'charge_mode':'prePaid','period_type':'year','period_num':2}}"));
        assertThat(job.orderId()).contains("o1");
        assertThat(job.resourceIds()).containsExactly("p1");
    }

    @Test
    void renamingAPrepaidBandwidthNeedsNoOrder() {
        canned.reply("{'bandwidth':{'id':'b1','name':'web'}}");

        vpc.bandwidths().updatePrepaid("b1", b -> b.name("web")).await();

        assertThat(canned.sent())
                .extracting(CannedCloud.Sent::json)
                .containsExactly(json("{'bandwidth':{'name':'web'}}"));
    }

    @Test
    void disassociatingSendsAnEmptyPortInEachApisOwnWay() {
        canned.reply("{'publicip':{'id':'p1'}}").reply("{'floatingip':{'id':'p1'}}");

        vpc.publicIps().disassociate("p1");
        vpc.neutron().floatingIps().disassociate("p1");

        assertThat(canned.sent())
                .extracting(CannedCloud.Sent::json)
                .containsExactly(json("{'publicip':{'port_id':''}}"), json("{'floatingip':{'port_id':null}}"));
    }

    @Test
    void aDryRunGivesAnEmptyResult() {
        canned.reply(202, "{'request_id':'q1','error_code':'SYS.0202','error_msg':'passed'}")
                .reply(202, "");

        assertThat(vpc.securityGroups().create(g -> g.name("web").dryRun(true)).name())
                .isNull();
        assertThat(canned.last().json())
                .isEqualTo(json("{'dry_run':true,'security_group':{'name':'web','enterprise_project_id':'ep1'}}"));
        assertThat(vpc.securityGroupRules()
                        .createAll("g1", all -> all.dryRun(true).addRule(r -> r.direction(Direction.EGRESS))))
                .isEmpty();
    }

    @Test
    void aRealCreateWithoutAResultIsAnError() {
        canned.reply(202, "{'request_id':'q1'}");

        assertThatThrownBy(() -> vpc.securityGroups().create(g -> g.name("web")))
                .hasMessageContaining("security_group");
    }

    @Test
    void aRouteTableIsReadWithOrWithoutItsEnvelope() {
        canned.reply("{'routetable':{'id':'t1','subnets':[{'id':'s1'}]}}").reply("{'id':'t1','subnets':[{'id':'s1'}]}");

        assertThat(vpc.routeTables().get("t1").subnetIds()).containsExactly("s1");
        assertThat(vpc.routeTables().get("t1").subnetIds()).containsExactly("s1");
    }

    @Test
    void anAnswerToAPeeringHasNoEnvelope() {
        canned.reply("{'id':'c1','status':'ACTIVE'}").reply("{'id':'c1','status':'REJECTED'}");

        assertThat(vpc.peerings().accept("c1").status()).isEqualTo(PeeringStatus.ACTIVE);
        assertThat(vpc.peerings().reject("c1").status()).isEqualTo(PeeringStatus.REJECTED);
        assertThat(canned.last().path()).isEqualTo("/v2.0/vpc/peerings/c1/reject");
    }

    @Test
    void aRouterIsSwitchedAndGivenAPort() {
        canned.reply("{'router':{'id':'r1'}}").reply("{'router':{'id':'r1'}}").reply("{'id':'r1','port_id':'p1'}");

        vpc.neutron().routers().disable("r1");
        vpc.neutron().routers().enable("r1");
        vpc.neutron().routers().attachPort("r1", "p1");

        assertThat(canned.sent())
                .extracting(CannedCloud.Sent::json)
                .containsExactly(
                        json("{'router':{'admin_state_up':false}}"),
                        json("{'router':{'admin_state_up':true}}"),
                        json("{'port_id':'p1'}"));
    }
}

package io.hwspring.cloud.elb;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.elb.model.AvailabilityZone;
import io.hwspring.cloud.elb.model.Certificate;
import io.hwspring.cloud.elb.model.CertificateType;
import io.hwspring.cloud.elb.model.LoadBalancer;
import io.hwspring.cloud.elb.model.PeriodType;
import io.hwspring.cloud.elb.model.Pool;
import io.hwspring.cloud.elb.model.Protocol;
import io.hwspring.cloud.elb.model.PublicIpRef;
import io.hwspring.cloud.elb.model.RedirectProtocol;
import io.hwspring.cloud.testing.CannedCloud;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ElbWireTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final ElbClient elb = canned.cloud().elb();

    @Test
    void orderThatPaysItselfMayLookUnpaidForAMoment() {
        canned.reply("{'loadbalancer_id':'lb','order_id':'CS1'}")
                .reply("{'order_info':{'status':6}}")
                .reply("{'order_info':{'status':5}}")
                .reply("{'loadbalancer':{'id':'lb','name':'shop'}}");

        LoadBalancer made = elb.loadBalancers()
                .createPrepaid(b -> b.vpcId("v")
                        .ipv6BandwidthId("bw")
                        .prepaid(p ->
                                p.periodType(PeriodType.YEAR).periodCount(2).autoPay(true)))
                .await();

        assertThat(made.name()).isEqualTo("shop");
        assertThat(canned.sent().get(0).json())
                .isEqualTo(json("{'loadbalancer':{'vpc_id':'v','ipv6_bandwidth':{'id':'bw'},"
                        + "'prepaid_options':{'period_type':'year','period_num':2,'auto_pay':true}}}"));
        assertThat(canned.last().path()).isEqualTo("/v3/project1/elb/loadbalancers/lb");
    }

    @Test
    void prepaidResizeDeclinesPaymentByDefault() {
        canned.reply("{'loadbalancer_id':'lb','order_id':'CS2'}");

        assertThat(elb.loadBalancers()
                        .resizePrepaid("lb", r -> r.l4FlavorId("big"))
                        .orderId())
                .contains("CS2");
        assertThat(canned.last().json())
                .isEqualTo(json("{'loadbalancer':{'l4_flavor_id':'big','prepaid_options':{'auto_pay':false}}}"));
    }

    @Test
    void prepaidResizeIsNeverOrderedTwice() {
        canned.reply(500, "{'error_code':'ELB.8905','error_msg':'failed'}");

        assertThatThrownBy(() -> elb.loadBalancers().resizePrepaid("lb", r -> r.l4FlavorId("big")))
                .isInstanceOf(ServiceException.class);
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void publicIpsAreReadUnderEachOfTheirSpellings() {
        canned.reply("{'loadbalancer':{'id':'lb','frozen_scene':'ARREAR,VERIFY',"
                + "'publicips':[{'publicip_id':'p','publicip_address':'192.0.2.1','ip_version':4}],"
                + "'eips':[{'eip_id':'p','eip_address':'192.0.2.1','ip_version':4}],"
                + "'global_eips':[{'global_eip_id':'g','global_eip_address':'192.0.2.2'}]}}");

        LoadBalancer balancer = elb.loadBalancers().get("lb");

        assertThat(balancer.publicIps())
                .extracting(PublicIpRef::id, PublicIpRef::address)
                .containsExactly(tuple("p", "192.0.2.1"));
        assertThat(balancer.globalPublicIps())
                .extracting(PublicIpRef::id, PublicIpRef::address)
                .containsExactly(tuple("g", "192.0.2.2"));
        assertThat(balancer.frozenReasons()).containsExactly("ARREAR", "VERIFY");
        assertThat(balancer.extras()).isEmpty();
    }

    @Test
    void policyNumbersGoAsTextAndHeaderNamesAsObjects() {
        canned.reply("{'l7policy':{'id':'p'}}");

        elb.l7Policies()
                .update(
                        "p",
                        p -> p.addWeightedPool(w -> w.poolId("a").weight(20))
                                .urlRedirect(u -> u.statusCode(301)
                                        .protocol(RedirectProtocol.UNCHANGED)
                                        .removeHeaders(h -> h.addName("X-Debug"))));

        assertThat(canned.last().json())
                .isEqualTo(json("{'l7policy':{'redirect_pools_config':[{'pool_id':'a','weight':'20'}],"
                        + "'redirect_url_config':{'status_code':'301','protocol':'${protocol}',"
                        + "'remove_headers_config':{'configs':[{'key':'X-Debug'}]}}}}"));
    }

    @Test
    void filterRepeatsAKeyForEachValue() {
        canned.reply("{'listeners':[]}");

        assertThat(elb.listeners().list(f -> f.addProtocol(Protocol.TCP).addProtocol(Protocol.UDP)))
                .isEmpty();
        assertThat(canned.last().query()).containsEntry("protocol", "TCP|UDP").containsKey("limit");
    }

    @Test
    void findLetsTheCloudFilterByName() {
        canned.reply(404, "{'error_code':'ELB.8904','error_msg':'not found'}")
                .reply("{'pools':[{'id':'p','name':'web'}]}");

        assertThat(elb.pools().find("web")).map(Pool::id).contains("p");
        assertThat(canned.last().query()).containsEntry("name", "web");
    }

    @Test
    void zonesKeepTheirSets() {
        canned.reply("{'availability_zones':[[{'code':'a'},{'code':'b'}],[{'code':'c'}]]}");

        assertThat(elb.availabilityZones().list().stream()
                        .map(set -> set.stream().map(AvailabilityZone::code).toList()))
                .containsExactly(List.of("a", "b"), List.of("c"));
    }

    @Test
    void v2CertificateHasNoEnvelope() {
        canned.reply("{'id':'c','tenant_id':'t','certificate':'PEM','create_time':'2020-01-02 03:04:05'}");

        Certificate made =
                elb.v2().certificates().create(c -> c.certificate("PEM").type(CertificateType.CLIENT_CA));

        assertThat(canned.last().json()).isEqualTo(json("{'certificate':'PEM','type':'client'}"));
        assertThat(made.projectId()).isEqualTo("t");
        assertThat(made.createdAt()).isEqualTo(Instant.parse("2020-01-02T03:04:05Z"));
    }

    @Test
    void v2CertificateCountDoesNotEndTheList() {
        canned.reply("{'certificates':[{'id':'a'}],'instance_num':1}")
                .reply("{'certificates':[{'id':'b'}],'instance_num':1}")
                .reply("{'certificates':[],'instance_num':0}");

        assertThat(elb.v2().certificates().list().toList())
                .extracting(Certificate::id)
                .containsExactly("a", "b");
    }
}

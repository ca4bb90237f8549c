package io.hwspring.cloud.vpc;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.vpc.model.IpProtocol;
import io.hwspring.cloud.vpc.model.NeutronFloatingIp;
import io.hwspring.cloud.vpc.model.Port;
import io.hwspring.cloud.vpc.model.PublicIp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class VpcExtensionsTest {

    private static final String RULE = "{'security_group_rule':{'id':'r1'}}";
    private static final String OPEN =
            "{'security_group_rule':{'security_group_id':'g1','direction':'ingress','ethertype':'IPv4',"
                    + "'remote_ip_prefix':'0.0.0.0/0',%s}}";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final VpcClient vpc = canned.cloud().vpc();

    @Test
    void openPortAdmitsEveryAddressToOneTcpPort() {
        canned.reply(RULE).reply(RULE);

        assertThat(vpc.securityGroups().openPort("g1", 443).id()).isEqualTo("r1");
        assertThat(canned.last().path()).isEqualTo("/v3/project1/vpc/security-group-rules");
        assertThat(canned.last().json()).isEqualTo(json(OPEN.formatted("'protocol':'tcp','multiport':'443'")));

        vpc.neutron().securityGroups().openPort("g1", 443);
        assertThat(canned.last().path()).isEqualTo("/v2.0/security-group-rules");
        assertThat(canned.last().json())
                .isEqualTo(json(OPEN.formatted("'protocol':'tcp','port_range_min':443,'port_range_max':443")));
    }

    @Test
    void allowPingAdmitsIcmpAlone() {
        canned.reply(RULE).reply(RULE);

        vpc.securityGroups().allowPing("g1");
        vpc.neutron().securityGroups().allowPing("g1");

        Object expected = json(OPEN.formatted("'protocol':'icmp'"));
        assertThat(canned.sent()).extracting(CannedCloud.Sent::json).containsExactly(expected, expected);
    }

    @Test
    @SuppressWarnings("NullAway") // a missing protocol is the point
    void openPortRefusesWhatWouldOpenSomethingElse() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> vpc.securityGroups().openPort("g1", 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> vpc.securityGroups().openPort("g1", 65_536));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> vpc.securityGroups().openPort("g1", 80, null));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> vpc.neutron().securityGroups().openPort("g1", 8, IpProtocol.ICMP))
                .withMessageContaining("TCP or UDP");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void aGroupFoundByNameHasItsRules() {
        canned.reply(404, "{'error_code':'VPC.0603','error_msg':'none'}")
                .reply("{'security_groups':[{'id':'g1','name':'web'}],'page_info':{'current_count':1}}")
                .reply("{'security_group':{'id':'g1','name':'web','security_group_rules':[{'id':'r1'}]}}");

        assertThat(vpc.securityGroups().find("web").orElseThrow().rules()).hasSize(1);
        assertThat(canned.sent().get(1).query()).containsEntry("name", "web");
    }

    @Test
    void aTableFoundByIdIsReadOnce() {
        canned.reply("{'routetable':{'id':'t1','routes':[{'destination':'0.0.0.0/0'}]}}");

        assertThat(vpc.routeTables().find("t1").orElseThrow().routes()).hasSize(1);
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void aPublicIpIsFoundByItsAddress() {
        canned.reply(400, "{'code':'VPC.0501','message':'not an id'}")
                .reply("{'publicips':[{'id':'p1','public_ip_address':'192.0.2.1'},"
                        + "{'id':'p2','public_ip_address':'192.0.2.2','alias':'web'}]}")
                .reply("{'publicips':[]}");

        assertThat(vpc.publicIps().find("192.0.2.2")).map(PublicIp::id).contains("p2");
    }

    @Test
    void aV3VpcIsReadAgainOnlyIfTheReplyLacksIt() {
        String shop = "{'vpc':{'id':'v1','name':'shop','status':'ACTIVE'}}";
        canned.reply(shop).reply("{'request_id':'q1'}").reply(shop);

        assertThat(vpc.v3().vpcs().create(v -> v.name("shop")).id()).isEqualTo("v1");
        assertThat(vpc.v3().vpcs().update("v1", v -> v.name("shop")).id()).isEqualTo("v1");
        assertThat(canned.sent()).extracting(CannedCloud.Sent::method).containsExactly("POST", "PUT", "GET");
    }

    @Test
    void aDryRunOfAV3CreateLooksForNoVpc() {
        canned.reply(202, "{'request_id':'q1'}");

        assertThat(vpc.v3().vpcs().create(v -> v.name("shop").dryRun(true)).name())
                .isNull();
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void findAvailableSkipsAddressesWithAPort() {
        canned.reply("{'floatingips':[{'id':'f1','port_id':'p1'},{'id':'f2','port_id':null},{'id':'f3'}]}");

        assertThat(vpc.neutron().floatingIps().findAvailable())
                .map(NeutronFloatingIp::id)
                .contains("f2");
        assertThat(canned.sent()).extracting(CannedCloud.Sent::method).containsExactly("GET");
    }

    @Test
    void listInSubnetFiltersByFixedIp() {
        canned.reply("{'ports':[{'id':'p1'}]}");

        assertThat(vpc.neutron().ports().listInSubnet("s1").toList())
                .extracting(Port::id)
                .containsExactly("p1");
        assertThat(canned.last().query()).containsEntry("fixed_ips", "subnet_id=s1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> vpc.neutron().ports().listInSubnet(" "));
    }
}

package io.hwspring.cloud.emulator.internal.vpc;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityGroupTest {

    private static final String V1 = "/v1/{project_id}/";
    private static final String V3 = "/v3/{project_id}/vpc/";
    private static final String NEUTRON = "/v2.0/";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client vpc = cloud.client("vpc");

    @ParameterizedTest
    @ValueSource(strings = {V1, V3, NEUTRON})
    void whatOneFamilyMakesAllShow(String maker) {
        String group = createGroup(maker);
        String body = "{'security_group_rule':{'security_group_id':'%s','direction':'ingress','protocol':'tcp',%s}}";
        String ports = maker.equals(V3) ? "\"multiport\":\"80-81\"" : "\"port_range_min\":80,\"port_range_max\":81";
        String rule = vpc.post(maker + "security-group-rules", body, group, ports)
                .expect(201)
                .str("security_group_rule.id");
        vpc.post(maker + "security-group-rules", body, group, ports).expect(409);

        for (String family : List.of(V1, V3, NEUTRON)) {
            assertThat(vpc.get(family + "security-groups").ok().each("security_groups", "name"))
                    .containsExactly("default", "web");
            assertThat(vpc.get(family + "security-groups/" + group)
                            .ok()
                            .each("security_group.security_group_rules", "id"))
                    .contains(rule);
            assertThat(vpc.get(family + "security-group-rules?security_group_id=" + group)
                            .ok()
                            .objs("security_group_rules"))
                    .hasSize(5);
        }
        assertThat(vpc.get(V3 + "security-group-rules/" + rule).ok().str("security_group_rule.multiport"))
                .isEqualTo("80-81");
        assertThat(vpc.get(V1 + "security-group-rules/" + rule).ok().integer("security_group_rule.port_range_min"))
                .isEqualTo(80);
        assertThat(vpc.get(NEUTRON + "security-group-rules/" + rule).ok().integer("security_group_rule.port_range_max"))
                .isEqualTo(81);

        vpc.delete(maker + "security-group-rules/" + rule).expect(204);
        vpc.delete(maker + "security-groups/" + group).expect(204);
        assertThat(vpc.get(V1 + "security-group-rules?security_group_id=" + group)
                        .ok()
                        .objs("security_group_rules"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {V3, NEUTRON})
    void theDefaultGroupAndGroupsInUseStay(String family) {
        String group = family + "security-groups/" + createGroup(family);
        String standard = vpc.get(family + "security-groups?name=default").ok().str("security_groups.0.id");
        String id =
                vpc.put(group, "{'security_group':{'description':'d'}}").ok().str("security_group.id");
        String network = vpc.post("/v2.0/networks", "{'network':{}}").ok().str("network.id");
        vpc.post("/v2.0/ports", "{'port':{'network_id':'%s','security_groups':['%s']}}", network, id)
                .ok();

        vpc.put(group, "{'security_group':{'name':'default'}}").expect(409);
        vpc.delete(group).expect(409);
        vpc.delete(family + "security-groups/" + standard).expect(409);
        assertThat(vpc.get(group).ok().str("security_group.description")).isEqualTo("d");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'multiport':'90-80'",
                "'multiport':'70000'",
                "'protocol':'smtp'",
                "'remote_ip_prefix':'::/0'",
                "'remote_group_id':'nope'",
                "'priority':0"
            })
    void aBatchWithABadRuleAddsNone(String fault) {
        String group = V3 + "security-groups/" + createGroup(V3);
        String batch = group + "/security-group-rules/batch-create";
        String good = "{'direction':'ingress','protocol':'tcp','multiport':'22,443'}";

        vpc.post(batch, "{'security_group_rules':[" + good + ",{'direction':'ingress'," + fault + "}]}")
                .expect(400);

        assertThat(vpc.post(batch, "{'ignore_duplicate':true,'security_group_rules':[" + good + "," + good + "]}")
                        .ok()
                        .each("security_group_rules", "multiport"))
                .containsExactly("22,443");
    }

    @Test
    void anAddressGroupInUseGoesOnlyByForce() {
        String body = "{'address_group':{'name':'office','ip_version':4,'ip_set':['%s']}}";
        vpc.post(V3 + "address-groups", body, "2001:db8::1").expect(400);
        vpc.delete(V3 + "address-groups/"
                        + vpc.post(V3 + "address-groups", body, "192.0.2.1")
                                .ok()
                                .str("address_group.id"))
                .expect(204);
        String id = vpc.post(V3 + "address-groups", body, "192.0.2.1-192.0.2.9")
                .ok()
                .str("address_group.id");
        String path = V3 + "address-groups/" + id;
        String rule = vpc.post(
                        V3 + "security-group-rules",
                        "{'security_group_rule':{'security_group_id':'%s','direction':'ingress','remote_address_group_id':'%s'}}",
                        createGroup(V3),
                        id)
                .ok()
                .str("security_group_rule.id");

        vpc.put(path, "{'address_group':{'ip_extra_set':[{'ip':'192.0.2.0/24','remarks':'all'}]}}")
                .ok();
        assertThat(vpc.get(path).ok().strings("address_group.ip_set")).containsExactly("192.0.2.0/24");
        assertThat(vpc.get(V3 + "address-groups?name=office").ok().each("address_groups", "id"))
                .containsExactly(id);
        vpc.delete(path).expect(409);
        vpc.delete(path + "/force").expect(204);
        vpc.get(V3 + "security-group-rules/" + rule).expect(404);
    }

    private String createGroup(String family) {
        return vpc.post(family + "security-groups", "{'security_group':{'name':'web'}}")
                .ok()
                .str("security_group.id");
    }
}

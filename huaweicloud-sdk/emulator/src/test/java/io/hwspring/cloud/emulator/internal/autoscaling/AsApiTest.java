package io.hwspring.cloud.emulator.internal.autoscaling;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Network;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Seeds;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AsApiTest {
    private static final String V1 = "/autoscaling-api/v1/{project_id}";
    private static final String TOPIC = "urn:smn:r:p:ops";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client as = cloud.client("as");
    private final Client ecs = cloud.client("ecs");
    private final Client vpc = cloud.client("vpc");
    private final Network network = new Network(vpc);
    private final String vpcId = network.newVpc();
    private final String subnetId = network.newSubnet(vpcId, "10.0.1.0/28").str("id");
    private final String configuration = configure(Seeds.IMAGE_ID).ok().str("scaling_configuration_id");
    private final String id = as.post(
                    V1 + "/scaling_group",
                    "{'scaling_group_name':'web','scaling_configuration_id':'%s','max_instance_number':20,"
                            + "'vpc_id':'%s','networks':[{'id':'%s'}]}",
                    configuration,
                    vpcId,
                    subnetId)
            .ok()
            .str("scaling_group_id");
    private final String group = V1 + "/scaling_group/" + id;
    private final String instances = V1 + "/scaling_group_instance/" + id;

    @Test
    void theDesiredNumberMakesAndRemovesServers() {
        desire(3);
        assertThat(servers()).isEmpty();
        resume();
        List<String> made = members("instance_id");
        assertThat(servers()).hasSize(3).containsExactlyInAnyOrderElementsOf(made);
        assertThat(members("life_cycle_state")).containsOnly("INSERVICE");

        act("PROTECT", made.get(0)).ok();
        desire(1);
        assertThat(servers()).containsExactly(made.get(0));
        act("UNPROTECT", made.get(0)).ok();
        assertThat(as.get(V1 + "/scaling_activity_log/" + id).ok().each("scaling_activity_log", "scaling_value"))
                .containsExactly("2", "3");
        assertThat(as.get(V1 + "/quotas/" + id).ok().each("quotas.resources", "used"))
                .containsExactly("0", "1");

        as.post(group + "/action", "{'action':'pause'}").expect(204);
        as.put(group, "{'desire_instance_number':21}").expect(400);
        assertThat(as.delete(group).expect(400).errorCode()).isEqualTo("AS.2021");
        as.delete(group + "?force_delete=yes").expect(204);
        assertThat(servers()).isEmpty();
        assertThat(as.get(group).expect(400).errorCode()).isEqualTo("AS.2007");
    }

    @Test
    void replacesALostServerAndStopsWhenTheSubnetIsFull() {
        resume();
        desire(1);
        String lost = members("instance_id").get(0);
        ecs.post("/v1/{project_id}/cloudservers/delete", "{'servers':[{'id':'%s'}]}", lost)
                .ok();
        assertThat(members("instance_id")).hasSize(1).doesNotContain(lost);

        desire(20);
        assertThat(as.get(V1 + "/scaling_group").ok().each("scaling_groups", "scaling_group_status"))
                .containsExactly("ERROR");
        assertThat(as.get(V1 + "/scaling_activity_log/" + id).ok().str("scaling_activity_log.0.status"))
                .isEqualTo("FAIL");
        assertThat(servers()).containsExactlyInAnyOrderElementsOf(members("instance_id"));
    }

    @Test
    void aServerAddedByHandIsNeverDeleted() {
        resume();
        desire(1);
        String server = members("instance_id").get(0);
        act("REMOVE", server).expect(204);
        assertThat(members("instance_id")).isEmpty();
        act("ADD", server).expect(204);
        act("ADD", server).expect(400);
        assertThat(as.get(group).ok().integer("scaling_group.desire_instance_number"))
                .isEqualTo(1);
        as.delete(V1 + "/scaling_group_instance/" + server + "?instance_delete=yes")
                .expect(204);
        assertThat(members("instance_id")).isEmpty();
        assertThat(servers()).containsExactly(server);
    }

    @Test
    void whatAGroupUsesCannotBeDeleted() {
        String path = V1 + "/scaling_configuration/" + configuration;
        configure("nope").expect(400);
        assertThat(as.get(path).ok().str("scaling_configuration.scaling_group_id"))
                .isEqualTo(id);
        assertThat(as.delete(path).expect(400).errorCode()).isEqualTo("AS.1006");
        vpc.delete("/v1/{project_id}/vpcs/" + vpcId + "/subnets/" + subnetId).expect(409);
        as.post(
                        V1 + "/scaling_configurations",
                        "{'scaling_configuration_id':['%s']}",
                        configure(Seeds.IMAGE_ID).ok().str("scaling_configuration_id"))
                .expect(204);
        assertThat(as.get(V1 + "/quotas").ok().each("quotas.resources", "used")).startsWith("1", "1");

        as.delete(group).expect(204);
        as.delete(path).expect(204);
        assertThat(as.get(V1 + "/scaling_configuration").ok().integer("total_number"))
                .isZero();
    }

    @Test
    void policiesRunByHandAndByTheClock() {
        resume();
        Instant launch = Instant.now().plus(Duration.ofMinutes(10)).truncatedTo(ChronoUnit.MINUTES);
        String policy = policy("'scaling_policy_type':'SCHEDULED','scheduled_policy':{'launch_time':'"
                + launch.toString().replace(":00Z", "Z") + "'}");
        as.post(policy + "/action", "{'action':'pause'}").ok();
        as.post(policy + "/action", "{'action':'execute'}").expect(400);
        as.post(policy + "/action", "{'action':'resume'}").ok();
        as.post(policy + "/action", "{'action':'execute'}").ok();
        assertThat(servers()).hasSize(1);

        as.put(policy, "{'scaling_policy_action':{'operation':'ADD','instance_number':2}}")
                .ok();
        assertThat(as.get(policy).ok().integer("scaling_policy.scaling_policy_action.instance_number"))
                .isEqualTo(2);
        policy(
                "'scaling_policy_type':'RECURRENCE','scheduled_policy':{'recurrence_type':'Daily','end_time':'2999-01-01T00:00Z','launch_time':'"
                        + LocalTime.ofInstant(launch, ZoneOffset.UTC) + "'}");
        cloud.emulator().advanceClock(Duration.ofMinutes(11));
        assertThat(as.get(group).ok().integer("scaling_group.desire_instance_number"))
                .isEqualTo(4);
        assertThat(servers()).hasSize(4);
        as.delete(policy).expect(204);
        assertThat(as.get(V1 + "/scaling_policy/" + id + "/list").ok().each("scaling_policies", "scaling_policy_type"))
                .containsExactly("RECURRENCE");
    }

    @Test
    void anAlarmScalesOutOnceInACoolingTime() {
        resume();
        Client ces = cloud.client("ces");
        String metric =
                "'metric':{'namespace':'SHOP.web','metric_name':'load','dimensions':[{'name':'site','value':'a'}]}";
        String alarm = ces.post(
                        "/V1.0/{project_id}/alarms",
                        "{'alarm_name':'busy'," + metric
                                + ",'condition':{'period':1,'filter':'max','comparison_operator':'>','value':5,'count':1}}")
                .ok()
                .str("alarm_id");
        policy("'scaling_policy_type':'ALARM','alarm_id':'" + alarm + "'");

        for (int i = 0; i < 2; i++) {
            ces.post(
                            "/V1.0/{project_id}/metric-data",
                            "[{" + metric + ",'ttl':600,'collect_time':%d,'value':9}]",
                            Instant.now().toEpochMilli())
                    .ok();
        }
        assertThat(servers()).hasSize(1);
    }

    @Test
    void aHookHoldsAnInstanceUntilItsCallbackOrItsTimeOut() {
        String hooks = V1 + "/scaling_lifecycle_hook/" + id;
        String waits = V1 + "/scaling_instance_hook/" + id;
        as.post(
                        hooks,
                        "{'lifecycle_hook_name':'warm','lifecycle_hook_type':'INSTANCE_LAUNCHING','notification_topic_urn':'%s'}",
                        TOPIC)
                .ok();
        resume();
        desire(1);
        assertThat(members("life_cycle_state")).containsExactly("PENDING_WAIT");
        String key = as.get(waits + "/list").ok().str("instance_hanging_info.0.lifecycle_action_key");
        as.put(waits + "/callback", "{'lifecycle_action_key':'%s','lifecycle_action_result':'CONTINUE'}", key)
                .expect(204);
        assertThat(members("life_cycle_state")).containsExactly("INSERVICE");

        as.put(hooks + "/warm", "{'lifecycle_hook_type':'INSTANCE_TERMINATING','default_timeout':300}")
                .ok();
        assertThat(as.get(hooks + "/warm").ok().str("notification_topic_name")).isEqualTo("ops");
        desire(0);
        assertThat(members("life_cycle_state")).containsExactly("REMOVING_WAIT");
        cloud.emulator().advanceClock(Duration.ofMinutes(5));
        assertThat(members("instance_id")).isEmpty();
        assertThat(servers()).isEmpty();
        as.delete(hooks + "/warm").expect(204);
        assertThat(as.get(hooks + "/list").ok().objs("lifecycle_hooks")).isEmpty();
    }

    @Test
    void keepsTopicsAndTags() {
        String topics = V1 + "/scaling_notification/" + id;
        as.put(topics, "{'topic_urn':'%s','topic_scene':['SOMETIMES']}", TOPIC).expect(400);
        as.put(topics, "{'topic_urn':'%s','topic_scene':['SCALING_UP']}", TOPIC).ok();
        assertThat(as.get(topics).ok().each("topics", "topic_name")).containsExactly("ops");
        as.delete(topics + "/" + TOPIC).expect(204);
        as.delete(topics + "/" + TOPIC).expect(404);

        String tags = V1 + "/scaling_group_tag/" + id + "/tags";
        as.post(tags + "/action", "{'action':'create','tags':[{'key':'team','value':'a'}]}")
                .ok();
        assertThat(as.get(V1 + "/scaling_group_tag/tags").ok().each("tags", "key"))
                .containsExactly("team");
        as.post(tags + "/action", "{'action':'delete','tags':[{'key':'team'}]}").ok();
        assertThat(as.get(tags).ok().objs("tags")).isEmpty();
    }

    @Test
    void membersServeInTheGroupsPool() {
        Client elb = cloud.client("elb");
        String balancer = elb.post(
                        "/v2/{project_id}/elb/loadbalancers",
                        "{'loadbalancer':{'vip_subnet_id':'%s'}}",
                        vpc.get("/v1/{project_id}/subnets/" + subnetId).ok().str("subnet.neutron_subnet_id"))
                .ok()
                .str("loadbalancer.id");
        String pool = elb.post(
                        "/v2/{project_id}/elb/pools",
                        "{'pool':{'loadbalancer_id':'%s','protocol':'TCP','lb_algorithm':'ROUND_ROBIN'}}",
                        balancer)
                .ok()
                .str("pool.id");
        as.put(group, "{'lbaas_listeners':[{'pool_id':'%s','protocol_port':80,'weight':1}]}", pool)
                .ok();
        resume();
        desire(2);
        desire(1);

        assertThat(elb.get("/v2/{project_id}/elb/pools/" + pool + "/members")
                        .ok()
                        .each("members", "protocol_port"))
                .containsExactly("80");
    }

    private Response configure(String image) {
        return as.post(
                V1 + "/scaling_configuration",
                "{'scaling_configuration_name':'web','instance_config':{'flavorRef':'%s','imageRef':'%s',"
                        + "'disk':[{'size':40,'volume_type':'SSD','disk_type':'SYS'}]}}",
                Seeds.FLAVOR_ID,
                image);
    }

    private String policy(String trigger) {
        return V1 + "/scaling_policy/"
                + as.post(
                                V1 + "/scaling_policy",
                                "{'scaling_policy_name':'p','scaling_group_id':'%s'," + trigger + "}",
                                id)
                        .ok()
                        .str("scaling_policy_id");
    }

    private void resume() {
        as.post(group + "/action", "{'action':'resume'}").expect(204);
    }

    private void desire(int count) {
        as.put(group, "{'desire_instance_number':%d}", count).ok();
    }

    private Response act(String action, String server) {
        return as.post(instances + "/action", "{'action':'%s','instances_id':['%s']}", action, server);
    }

    private List<String> members(String field) {
        return as.get(instances + "/list").ok().each("scaling_group_instances", field);
    }

    private List<String> servers() {
        return ecs.get("/v1/{project_id}/cloudservers/detail").ok().each("servers", "id");
    }
}

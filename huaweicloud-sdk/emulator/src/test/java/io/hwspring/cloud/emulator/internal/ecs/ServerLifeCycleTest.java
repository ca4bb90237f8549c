package io.hwspring.cloud.emulator.internal.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Seeds;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ServerLifeCycleTest {

    private static final String SERVERS = Compute.SERVERS;
    private static final Duration PACE = Duration.ofMinutes(1);

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Compute compute = new Compute(cloud);
    private final Client ecs = compute.ecs;

    @Test
    void aServerHoldsAPortAndARootVolumeUntilItIsDeleted() {
        String id = compute.done(compute.create()).str("entities.sub_jobs.0.entities.server_id");

        Response server = compute.show(id).ok();
        assertThat(server.str("server.status")).isEqualTo("ACTIVE");
        assertThat(server.str("server.flavor.ram")).isEqualTo("1024");
        assertThat(server.str("server.addresses." + compute.vpcId + ".0.addr")).startsWith("10.0.1.");
        assertThat(server.each("server.security_groups", "name")).containsExactly("default");
        assertThat(ecs.get(Compute.NOVA + "/servers/" + id).ok().str("server.name"))
                .isEqualTo("web");
        assertThat(compute.serverPorts()).containsExactly(id);
        Response root =
                compute.evs.get(Compute.VOLUMES + "/detail?server_id=" + id).ok();
        assertThat(root.each("volumes", "size")).containsExactly("40");
        assertThat(root.str("volumes.0.volume_image_metadata.image_id")).isEqualTo(Seeds.IMAGE_ID);
        String subnet = "/v1/{project_id}/vpcs/" + compute.vpcId + "/subnets/" + compute.subnetId;
        compute.vpc.delete(subnet).expect(409);

        compute.done(compute.delete(id));

        assertThat(compute.show(id).expect(404).errorCode()).isEqualTo("Ecs.0114");
        assertThat(compute.volumeIds()).isEmpty();
        compute.vpc.delete(subnet).ok();
    }

    @Test
    void pacedJobsPassThroughTheirStates() {
        cloud.emulator().jobDuration(PACE);
        Response created = compute.create().ok();
        String id = created.str("serverIds.0");
        assertThat(compute.job(created).str("entities.sub_jobs.0.status")).isEqualTo("RUNNING");
        assertThat(compute.status(id)).isEqualTo("BUILD");
        cloud.emulator().advanceClock(PACE);
        compute.done(created);

        compute.power("reboot", id).ok();
        assertThat(compute.status(id)).isEqualTo("REBOOT");
        ecs.post(Compute.NOVA + "/servers/" + id + "/action", "{'os-stop':{}}").expect(409);
        cloud.emulator().advanceClock(PACE);
        assertThat(compute.status(id)).isEqualTo("ACTIVE");
    }

    @Test
    void aServerInTheWrongStateFailsOnlyItsOwnSubJob() {
        List<String> ids = compute.create("count", 2).ok().strings("serverIds");
        compute.done(compute.power("os-stop", ids.get(0)));

        Response job = compute.job(ecs.post(
                SERVERS + "/action", "{'os-stop':{'servers':[{'id':'%s'},{'id':'%s'}]}}", ids.get(0), ids.get(1)));

        assertThat(job.str("status")).isEqualTo("FAIL");
        assertThat(job.each("entities.sub_jobs", "status")).containsExactly("FAIL", "SUCCESS");
        compute.done(compute.power("os-start", ids.get(0)));
        assertThat(compute.names("status=SHUTOFF")).containsExactly("web-0002");
    }

    @Test
    void aFailedJobUndoesItsWork() {
        cloud.emulator().failNextJob();
        Obj eip = Json.obj("{'eip':{'iptype':'5_bgp','bandwidth':{'size':5,'sharetype':'PER'}}}");
        Response created =
                compute.create("publicip", eip, "data_volumes", List.of(Obj.of("volumetype", "SAS", "size", 10)));

        assertThat(compute.job(created).str("status")).isEqualTo("FAIL");
        assertThat(compute.names("")).isEmpty();
        assertThat(compute.volumeIds()).isEmpty();
        assertThat(compute.serverPorts()).isEmpty();
        assertThat(compute.vpc.get("/v1/{project_id}/publicips").ok().objs("publicips"))
                .isEmpty();

        String id = compute.server();
        cloud.emulator().failNextJob();
        assertThat(compute.job(compute.power("os-stop", id)).str("status")).isEqualTo("FAIL");
        assertThat(compute.status(id)).isEqualTo("ACTIVE");
    }

    @Test
    void aRefusedCreateLeavesNothing() {
        for (String field : List.of("imageRef", "flavorRef", "vpcid", "key_name", "availability_zone")) {
            compute.create(field, "unknown").expect(400);
        }
        compute.create("vpcid", compute.newVpc()).expect(400);
        compute.create("adminPass", "weak").expect(400);
        compute.create("root_volume", Obj.of("volumetype", "SSD", "size", 39)).expect(400);
        compute.create("auto_terminate_time", "2099-01-01T00:00:00Z").expect(501);
        Obj fixed = Obj.of("subnet_id", compute.subnetId, "ip_address", "10.0.1.9");
        compute.create("nics", List.of(fixed, fixed)).expect(409);
        ecs.post(SERVERS, compute.request().set("dry_run", true)).expect(202);

        assertThat(compute.names("")).isEmpty();
        assertThat(compute.serverPorts()).isEmpty();
        assertThat(compute.volumeIds()).isEmpty();
    }

    @Test
    void aClientTokenReplaysTheFirstReply() {
        Client once = ecs.withHeader("X-Client-Token", Ids.uuid());
        Response first = once.post(SERVERS, compute.request()).ok();

        assertThat(once.post(SERVERS, compute.request()).ok().json()).isEqualTo(first.json());
        assertThat(compute.names("")).containsExactly("web");
    }

    @Test
    void aPrePaidServerExistsOnlyOnceItsOrderIsPaid() {
        Response created =
                compute.create("extendparam", Obj.of("chargingMode", "prePaid", "periodType", "month", "periodNum", 1));
        String id = created.ok().str("serverIds.0");
        assertThat(compute.job(created).str("status")).isEqualTo("PENDING_PAYMENT");
        compute.show(id).expect(404);
        assertThat(compute.volumeIds()).isEmpty();

        pay(created);

        compute.done(created);
        assertThat(compute.show(id).ok().str("server.metadata.charging_mode")).isEqualTo("1");
        compute.delete(id).expect(400);
        String resize =
                "{'resize':{'flavorRef':'s6.large.2','mode':'withStopServer','extendparam':{'isAutoPay':'true'}}}";
        ecs.post(SERVERS + "/" + id + "/resize", resize).expect(400);
        Response resized = ecs.post("/v1.1/{project_id}/cloudservers/" + id + "/resize", resize);
        compute.done(resized);
        assertThat(resized.str("order_id")).isNotEqualTo(created.str("order_id"));

        cloud.client("bss")
                .post(
                        "/v2/orders/subscriptions/resources/unsubscribe",
                        "{'resource_ids':['%s'],'unsubscribe_type':1}",
                        id)
                .ok();
        compute.show(id).expect(404);
        assertThat(compute.volumeIds()).isEmpty();
    }

    @Test
    void anUnpaidResizeLeavesTheServerUsable() {
        String id = compute.server(
                "extendparam",
                Obj.of("chargingMode", "prePaid", "periodType", "year", "periodNum", 1, "isAutoPay", "true"));
        Response resized = ecs.post(
                "/v1.1/{project_id}/cloudservers/" + id + "/resize",
                "{'resize':{'flavorRef':'s6.large.2','mode':'withStopServer'}}");
        compute.done(compute.power("os-stop", id));
        assertThat(compute.show(id).str("server.flavor.id")).isEqualTo("s6.small.1");

        pay(resized);

        assertThat(compute.show(id).str("server.flavor.id")).isEqualTo("s6.large.2");
    }

    @Test
    void aServerCanBecomePrePaid() {
        String id = compute.server();
        ecs.post(
                        SERVERS + "/actions/change-charge-mode",
                        "{'server_ids':['%s'],'charge_mode':'prePaid','prepaid_options':{'period_type':'year','period_num':'1','auto_pay':true}}",
                        id)
                .ok();

        assertThat(ecs.get("/v1.1/{project_id}/cloudservers/detail").ok().str("servers.0.market_info.charge_mode"))
                .isEqualTo("prepaid");
    }

    @Test
    void offsetIsAPageNumber() {
        List<String> ids = compute.create("count", 5).ok().strings("serverIds");

        assertThat(compute.names("limit=2&offset=1")).containsExactly("web-0001", "web-0002");
        assertThat(compute.names("limit=2&offset=2")).containsExactly("web-0003", "web-0004");
        assertThat(compute.names("limit=2&offset=3")).containsExactly("web-0005");
        assertThat(compute.names("limit=2&marker=" + ids.get(2))).containsExactly("web-0004", "web-0005");
        assertThat(ecs.get(SERVERS + "/detail?limit=2").integer("count")).isEqualTo(5);
    }

    @Test
    void filtersMatchPlainTextAndUnknownOnesAreRefused() {
        String odd = "a+b c*~{x}%2F&=中文";
        compute.server("name", "<" + odd + ">");
        compute.server(
                "server_tags",
                List.of(Obj.of("key", "env", "value", "test")),
                "nics",
                List.of(Obj.of("subnet_id", compute.subnetId, "ip_address", "10.0.1.77")));

        assertThat(compute.names(
                        "name=" + URLEncoder.encode(odd, StandardCharsets.UTF_8).replace("+", "%20")))
                .containsExactly("<" + odd + ">");
        assertThat(compute.names("name=w.b")).isEmpty();
        assertThat(compute.names("tags=env%3Dtest")).containsExactly("web");
        assertThat(compute.names("not-tags=env")).doesNotContain("web").hasSize(1);
        assertThat(compute.names("ip_eq=10.0.1.77")).containsExactly("web");
        ecs.get(SERVERS + "/detail?colour=red").expect(400);
    }

    @Test
    void regionsAreSeparate() {
        String id = compute.server();

        cloud.client("ecs", "eu-west-0").get(SERVERS + "/" + id).expect(404);
    }

    @Test
    void resizingAndChangingTheSystemNeedAStoppedServer() {
        String id = compute.server();
        String server = SERVERS + "/" + id;
        ecs.post(server + "/resize", "{'resize':{'flavorRef':'s6.large.2'}}").expect(409);
        compute.done(compute.power("os-stop", id));
        compute.done(ecs.post(server + "/resize", "{'resize':{'flavorRef':'s6.large.2'}}"));
        assertThat(compute.show(id).str("server.flavor.vcpus")).isEqualTo("2");
        compute.done(ecs.post(
                SERVERS + "/batch-resize", "{'resize':{'flavorRef':'s6.xlarge.2','servers':[{'id':'%s'}]}}", id));
        assertThat(compute.show(id).str("server.flavor.vcpus")).isEqualTo("4");

        String windows =
                compute.ims.get("/v2/cloudimages?__os_type=Windows").ok().str("images.0.id");
        compute.done(ecs.post(
                "/v2/{project_id}/cloudservers/" + id + "/changeos", "{'os-change':{'imageid':'%s'}}", windows));
        assertThat(compute.show(id).str("server.metadata.os_type")).isEqualTo("Windows");
        ecs.post(server + "/reinstallos", "{'os-reinstall':{}}").expect(409);
        compute.done(ecs.post(server + "/reinstallos", "{'os-reinstall':{'mode':'withStopServer'}}"));
        compute.done(ecs.post(
                SERVERS + "/batch-changeos",
                "{'os-change':{'imageid':'%s','mode':'withStopServer','servers':[{'id':'%s'}]}}",
                Seeds.IMAGE_ID,
                id));
        assertThat(compute.show(id).str("server.image.id")).isEqualTo(Seeds.IMAGE_ID);

        String host = compute.show(id).str("server.hostId");
        compute.done(ecs.post(server + "/migrate", "{'migrate':{}}"));
        compute.done(ecs.post(server + "/actions/redeploy"));
        assertThat(compute.show(id).str("server.hostId")).isNotEqualTo(host);
    }

    @Test
    void namesTagsMetadataAndOptionsAreKept() {
        String id = compute.server();
        String server = SERVERS + "/" + id;

        assertThat(ecs.put(server, "{'server':{'description':'front'}}").ok().str("server.description"))
                .isEqualTo("front");
        ecs.put(SERVERS + "/server-name", "{'name':'shop','servers':[{'id':'%s'}]}", id)
                .ok();
        assertThat(compute.names("")).containsExactly("shop");
        ecs.post(
                        server + "/tags/action",
                        "{'action':'create','tags':[{'key':'a','value':'1'},{'key':'b','value':'2'}]}")
                .ok();
        ecs.post(server + "/tags/action", "{'action':'delete','tags':[{'key':'b'}]}")
                .ok();
        assertThat(ecs.get(server + "/tags").ok().each("tags", "key")).containsExactly("a");
        assertThat(ecs.get(SERVERS + "/tags").ok().strings("tags.0.values")).containsExactly("1");
        ecs.post(server + "/metadata", "{'metadata':{'x':'1','y':'2'}}").ok();
        ecs.delete(server + "/metadata/x").ok();
        assertThat(compute.show(id).obj("server.metadata").keys())
                .contains("y", "vpc_id")
                .doesNotContain("x");
        ecs.put(server + "/autorecovery", "{'support_auto_recovery':'false'}").ok();
        assertThat(ecs.get(server + "/autorecovery").ok().str("support_auto_recovery"))
                .isEqualTo("false");
        ecs.put(server + "/metadata-options", "{'http_tokens':'required'}").ok();
        assertThat(ecs.get(server + "/metadata-options").ok().str("http_tokens"))
                .isEqualTo("required");
    }

    @Test
    void passwordsAreCheckedAndNeverShown() {
        String id = compute.server("adminPass", "First-pass1");
        String server = SERVERS + "/" + id;

        assertThat(ecs.get(server + "/os-resetpwd-flag").ok().bool("resetpwd_flag"))
                .isTrue();
        ecs.put(server + "/os-reset-password", "{'reset-password':{'new_password':'lowercaseonly'}}")
                .expect(400);
        ecs.put(
                        Compute.NOVA + "/servers/" + id + "/os-reset-password",
                        "{'reset-password':{'new_password':'Second-pass2'}}")
                .expect(204);
        ecs.put(SERVERS + "/os-reset-passwords", "{'new_password':'Third-pass3','servers':[{'id':'%s'}]}", id)
                .ok();

        assertThat(compute.show(id).text()).doesNotContain("-pass");
        assertThat(ecs.get(Compute.NOVA + "/servers/" + id + "/os-instance-actions")
                        .ok()
                        .each("instanceActions", "action"))
                .containsExactly("changePassword", "changePassword", "create");
    }

    @Test
    void flavorsZonesAndLimitsDescribeWhatCanBeMade() {
        String id = compute.server("flavorRef", "s6.large.2");

        assertThat(ecs.get(SERVERS + "/flavors?availability_zone=" + compute.zone)
                        .ok()
                        .each("flavors", "id"))
                .contains("s6.small.1");
        assertThat(ecs.get(SERVERS + "/resize_flavors?instance_uuid=" + id).ok().each("flavors", "id"))
                .contains("s6.small.1")
                .doesNotContain("s6.large.2");
        assertThat(ecs.get(SERVERS + "/flavor-sell-policies?flavor_id=s6.small.1&sell_mode=spot")
                        .ok()
                        .integer("count"))
                .isEqualTo(3);
        assertThat(ecs.get(SERVERS + "/flavors/s6.small.1/resources").ok().objs("resources"))
                .hasSize(3);
        assertThat(ecs.get("/v1/{project_id}/availability-zones")
                        .ok()
                        .each("availability_zones", "availability_zone_id"))
                .contains(compute.zone);
        assertThat(ecs.get(SERVERS + "/limits").ok().integer("absolute.totalRAMUsed"))
                .isEqualTo(4096);
        ecs.post(SERVERS + "/" + id + "/remote_console", "{'remote_console':{'protocol':'vnc','type':'novnc'}}")
                .expect(501);
    }

    @Test
    void aServerIsInOneGroupAtMost() {
        String groups = SERVERS + "/os-server-groups";
        String groupId = ecs.post(groups, "{'server_group':{'name':'apart','policies':['anti-affinity']}}")
                .ok()
                .str("server_group.id");
        String group = groups + "/" + groupId;
        String first = compute.server("os:scheduler_hints", Obj.of("group", groupId));
        String second = compute.server();

        assertThat(ecs.post(group + "/add_members", "{'server_ids':['%s','%s']}", first, second)
                        .ok()
                        .each("servers", "status"))
                .containsExactly("FAIL", "SUCCESS");
        ecs.post(group + "/remove_members", "{'server_ids':['%s']}", second).ok();
        ecs.post(group + "/action", "{'add_member':{'instance_uuid':'%s'}}", second)
                .ok();
        ecs.post(group + "/action", "{'remove_member':{'instance_uuid':'%s'}}", first)
                .ok();
        assertThat(ecs.get(group).ok().strings("server_group.members")).containsExactly(second);
        assertThat(ecs.get(Compute.NOVA + "/os-server-groups").ok().each("server_groups", "name"))
                .containsExactly("apart");
        ecs.delete(group).expect(204);
        assertThat(ecs.get(groups).ok().objs("server_groups")).isEmpty();
    }

    private void pay(Response ordered) {
        cloud.client("bss")
                .post(
                        "/v3/orders/customer-orders/pay",
                        "{'order_id':'%s','use_coupon':'NO','use_discount':'NO'}",
                        ordered.ok().str("order_id"))
                .ok();
    }
}

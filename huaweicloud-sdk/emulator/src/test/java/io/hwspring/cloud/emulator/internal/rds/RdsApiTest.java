package io.hwspring.cloud.emulator.internal.rds;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Network;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RdsApiTest {
    private static final String V3 = "/v3/{project_id}";
    private static final String INSTANCES = V3 + "/instances";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client rds = cloud.client("rds");
    private final Client vpc = cloud.client("vpc");
    private final Client bss = cloud.client("bss");
    private final String zone = cloud.emulator().region() + "a";
    private final Network network = new Network(vpc);
    private final String vpcId = network.newVpc();
    private final String subnetId = network.newSubnet(vpcId, "10.0.1.0/24").str("id");
    private final String groupId = vpc.post("/v1/{project_id}/security-groups", "{'security_group':{'name':'db'}}")
            .ok()
            .str("security_group.id");

    @Test
    void anInstanceHoldsAPortUntilItIsDeleted() {
        Response created = rds.post(INSTANCES, request()).expect(202);
        String id = created.str("instance.id");
        assertThat(rds.get(V3 + "/jobs?id=" + created.str("job_id")).ok().str("job.status"))
                .isEqualTo("Completed");
        assertThat(shown(id).strings("private_ips").get(0)).startsWith("10.0.1.");
        String subnet = "/v1/{project_id}/vpcs/" + vpcId + "/subnets/" + subnetId;
        vpc.delete(subnet).expect(409);
        String range = "?start_date=2024-05-01T00:00:00%2B0000&end_date=2024-05-02T00:00:00%2B0000";
        assertThat(rds.get(INSTANCES + "/" + id + "/errorlog" + range).ok().integer("total_record"))
                .isZero();
        assertThat(rds.get(INSTANCES + "/" + id + "/slowlog" + range).ok().integer("total_record"))
                .isZero();

        String replica = create(request()
                .remove("datastore", "vpc_id")
                .set("replica_of_id", id, "flavor_ref", "rds.mysql.n1.large.2.rr"));
        rds.delete(INSTANCES + "/" + id).expect(409);
        rds.delete(INSTANCES + "/" + replica).expect(202);
        rds.delete(INSTANCES + "/" + id).expect(202);
        rds.delete(INSTANCES + "/" + id).expect(404);
        vpc.delete(subnet).ok();
    }

    @Test
    void listsByGroupTypeAndEnterpriseProject() {
        String plain = create(request().set("enterprise_project_id", "shop"));
        String flexus = create(request().set("is_flexus", true));

        assertThat(rds.get(INSTANCES).each("instances", "id")).containsExactly(plain);
        assertThat(rds.get(INSTANCES + "?group_type=flexus").each("instances", "id"))
                .containsExactly(flexus);
        assertThat(rds.get(INSTANCES + "?eps_id=shop").each("instances", "id")).containsExactly(plain);
        assertThat(rds.get(INSTANCES + "?eps_id=all_granted_eps").each("instances", "id"))
                .containsExactly(plain);
        assertThat(rds.get(INSTANCES + "?eps_id=0").objs("instances")).isEmpty();
    }

    @Test
    void sellsOnlyWhatItsCatalogLists() {
        assertThat(rds.get(V3 + "/datastores/MySQL").ok().each("dataStores", "name"))
                .contains("8.0");
        assertThat(rds.get(V3 + "/flavors/MySQL?spec_code=rds.mysql.n1.xlarge.4")
                        .ok()
                        .each("flavors", "ram"))
                .containsExactly("16");
        assertThat(rds.get(V3 + "/storage-type/MySQL?version_name=8.0").ok().each("storage_type", "name"))
                .contains("CLOUDSSD");

        assertThat(rds.post(INSTANCES, request().set("flavor_ref", "rds.mysql.n1.large.2.ha"))
                        .expect(400)
                        .errorCode())
                .isEqualTo("DBS.200053");
        rds.post(INSTANCES, request().set("subnet_id", "nope")).expect(400);
        rds.post(INSTANCES, request().set("password", "short")).expect(400);
        rds.post(INSTANCES, request().set("availability_zone", "nowhere")).expect(404);
        assertThat(rds.get(INSTANCES).ok().integer("total_count")).isZero();
    }

    @Test
    void runsOneActionAtATimeAndKeepsNothingOfAFailedOne() {
        String id = create(request());
        String action = INSTANCES + "/" + id + "/action";
        rds.post(action, "{'resize_flavor':{'spec_code':'rds.mysql.n1.xlarge.2'}}")
                .ok();
        rds.post(action, "{'single_to_ha':{'az_code_new_node':'%s'}}", zone).ok();
        rds.post(action, "{'enlarge_volume':{'size':60}}").ok();
        cloud.emulator().failNextJob();
        String job = rds.post(action, "{'enlarge_volume':{'size':80}}").ok().str("job_id");
        assertThat(rds.get(V3 + "/jobs?id=" + job).ok().str("job.status")).isEqualTo("Failed");
        assertThat(shown(id).at("volume.size")).hasToString("60");
        assertThat(shown(id).str("flavor_ref")).isEqualTo("rds.mysql.n1.xlarge.2.ha");

        cloud.emulator().jobDuration(Duration.ofMinutes(1));
        rds.post(action, "{'restart':{}}").ok();
        assertThat(rds.post(action, "{'restart':{}}").expect(409).errorCode()).isEqualTo("DBS.200019");
        cloud.emulator().advanceClock(Duration.ofMinutes(1));
        assertThat(shown(id).str("status")).isEqualTo("ACTIVE");
    }

    @Test
    void grantsRightsToAllOrNone() {
        String instance = INSTANCES + "/" + create(request());
        String users = instance + "/db_user/detail?page=1&limit=10";
        rds.post(instance + "/database", "{'name':'shop','character_set':'utf8'}")
                .ok();
        rds.post(instance + "/database", "{'name':'shop','character_set':'utf8'}")
                .expect(409);
        rds.post(instance + "/db_user", "{'name':'app','password':'Example-1234'}")
                .ok();
        rds.post(instance + "/db_privilege", "{'db_name':'shop','users':[{'name':'app'},{'name':'nobody'}]}")
                .expect(400);
        assertThat(rds.get(users).ok().objs("users.0.databases")).isEmpty();
        rds.post(instance + "/db_privilege", "{'db_name':'shop','users':[{'name':'app','readonly':true}]}")
                .ok();
        assertThat(rds.get(users).ok().bool("users.0.databases.0.readonly")).isTrue();
        rds.delete(instance + "/db_privilege", "{'db_name':'shop','users':[{'name':'app'}]}")
                .ok();
        assertThat(rds.get(users).ok().objs("users.0.databases")).isEmpty();
        rds.delete(instance + "/db_user/app").ok();
        assertThat(rds.get(users).ok().objs("users")).isEmpty();
    }

    @Test
    void restoresDatabasesFromABackupOrATime() {
        String id = create(request());
        String instance = INSTANCES + "/" + id;
        rds.post(instance + "/database", "{'name':'shop','character_set':'utf8'}")
                .ok();
        String backup = rds.post(V3 + "/backups", "{'instance_id':'%s','name':'before'}", id)
                .ok()
                .str("backup.id");
        assertThat(rds.get(V3 + "/backups?instance_id=" + id).ok().each("backups", "status"))
                .containsExactly("COMPLETED");
        Object time = rds.get(instance + "/restore-time").ok().at("restore_time.0.end_time");
        cloud.emulator().advanceClock(Duration.ofMinutes(1));
        rds.delete(instance + "/database/shop").ok();
        assertThat(databases(id)).isEmpty();

        assertThat(databases(create(request()
                        .set("restore_point", Obj.of("instance_id", id, "type", "timestamp", "restore_time", time)))))
                .containsExactly("shop");
        rds.post(
                        INSTANCES + "/recovery",
                        "{'source':{'instance_id':'%s','backup_id':'%s'},'target':{'instance_id':'%s'}}",
                        id,
                        backup,
                        id)
                .ok();
        assertThat(databases(id)).containsExactly("shop");

        rds.put(instance + "/backups/policy", "{'backup_policy':{'keep_days':0}}")
                .ok();
        assertThat(rds.get(instance + "/backups/policy").ok().integer("backup_policy.keep_days"))
                .isZero();
        assertThat(rds.get(instance + "/restore-time").ok().objs("restore_time"))
                .isEmpty();
        rds.delete(V3 + "/backups/" + backup).ok();
        rds.delete(V3 + "/backups/" + backup).expect(404);
    }

    @Test
    void appliesParameterTemplates() {
        String id = create(request());
        String templates = V3 + "/configurations";
        String template = templates + "/"
                + rds.post(templates, "{'name':'mine','datastore':{'type':'mysql','version':'8.0'}}")
                        .ok()
                        .str("configuration.id");
        rds.put(template, "{'values':{'back_log':'0'}}").expect(400);
        rds.put(template, "{'values':{'back_log':'777'}}").ok();
        assertThat(rds.get(template).ok().each("configuration_parameters", "value"))
                .contains("777");
        assertThat(rds.put(template + "/apply", "{'instance_ids':['%s']}", id)
                        .ok()
                        .bool("apply_results.0.restart_required"))
                .isTrue();
        String parameters = INSTANCES + "/" + id + "/configurations";
        assertThat(rds.put(parameters, "{'values':{'wait_timeout':'888'}}").ok().bool("restart_required"))
                .isFalse();
        assertThat(rds.get(parameters).ok().each("configuration_parameters", "value"))
                .contains("777", "888");
        rds.delete(template).ok();
        rds.delete(templates + "/" + rds.get(templates).ok().str("configurations.0.id"))
                .expect(400);
    }

    @Test
    void aPrePaidInstanceFollowsItsOrder() {
        Response created = rds.post(
                        INSTANCES,
                        request()
                                .set(
                                        "charge_info",
                                        Obj.of("charge_mode", "prePaid", "period_type", "month", "period_num", 1)))
                .ok();
        String id = created.str("instance.id");
        assertThat(shown(id).str("status")).isEqualTo("BUILD");
        bss.post("/v3/orders/customer-orders/pay", "{'order_id':'%s'}", created.str("order_id"))
                .ok();
        assertThat(shown(id).str("status")).isEqualTo("ACTIVE");

        String change = rds.post(INSTANCES + "/" + id + "/action", "{'enlarge_volume':{'size':60}}")
                .ok()
                .str("order_id");
        bss.put("/v2/orders/customer-orders/cancel", "{'order_id':'%s'}", change)
                .ok();
        assertThat(shown(id).at("volume.size")).hasToString("40");
        rds.delete(INSTANCES + "/" + id).expect(400);
        bss.post("/v2/orders/subscriptions/resources/unsubscribe", "{'resource_ids':['%s'],'unsubscribe_type':1}", id)
                .ok();
        assertThat(rds.get(INSTANCES).ok().objs("instances")).isEmpty();
    }

    private Obj request() {
        return Json.obj(
                        "{'name':'shop','datastore':{'type':'MySQL','version':'8.0'},'flavor_ref':'rds.mysql.n1.large.2','volume':{'type':'CLOUDSSD','size':40}}")
                .set(
                        "availability_zone",
                        zone,
                        "vpc_id",
                        vpcId,
                        "subnet_id",
                        subnetId,
                        "security_group_id",
                        groupId,
                        "password",
                        "Example-1234");
    }

    private String create(Obj request) {
        return rds.post(INSTANCES, request).expect(202).str("instance.id");
    }

    private Obj shown(String id) {
        return rds.get(INSTANCES + "?id=" + id).ok().obj("instances.0");
    }

    private List<String> databases(String id) {
        return rds.get(INSTANCES + "/" + id + "/database/detail?page=1&limit=10")
                .ok()
                .each("databases", "name");
    }
}

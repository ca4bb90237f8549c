package io.hwspring.cloud.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Network;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The lags that docs/emulator.md lists, on a clock that stands still unless a test moves it. */
class RealisticModeTest {
    private static final String V1 = "/v1/{project_id}";
    private static final String INSTANCES = "/v3/{project_id}/instances";
    private static final String DATABASE = "{'name':'shop','character_set':'utf8'}";
    private static final String ADDRESS = "'publicip':{'type':'5_bgp'},'bandwidth':{'share_type':'PER','size':1}";

    @RegisterExtension
    final TestCloud cloud = new TestCloud(
            HuaweiCloudEmulator.builder().realistic(true).clock(Clock.fixed(Instant.now(), ZoneOffset.UTC)));

    private final HuaweiCloudEmulator emulator = cloud.emulator();
    private final Client vpc = cloud.client("vpc");
    private final Client ecs = cloud.client("ecs");
    private final Client rds = cloud.client("rds");
    private final Client bss = cloud.client("bss");
    private final Network network = new Network(vpc);

    @Test
    void nothingIsBuiltOnAVpcThatIsCreating() {
        String id = network.newVpc();
        pass(1);

        assertThat(vpc.get(V1 + "/vpcs/" + id).str("vpc.status")).isEqualTo("CREATING");
        Response subnet = vpc.post(
                V1 + "/subnets",
                "{'subnet':{'name':'web','vpc_id':'%s','cidr':'10.0.1.0/24','gateway_ip':'10.0.1.1'}}",
                id);
        assertThat(subnet.expect(400).errorCode()).isEqualTo("VPC.0004");
        assertThat(vpc.post(V1 + "/routetables", "{'routetable':{'vpc_id':'%s'}}", id)
                        .expect(400)
                        .errorCode())
                .isEqualTo("VPC.0004");

        pass(1);
        assertThat(vpc.get(V1 + "/vpcs/" + id).str("vpc.status")).isEqualTo("OK");
        network.newSubnet(id, "10.0.1.0/24");
    }

    @Test
    void nothingIsBuiltOnASubnetThatIsUnknown() {
        String vpcId = network.newVpc();
        pass(2);
        Obj subnet = network.newSubnet(vpcId, "10.0.1.0/24");
        pass(1);

        assertThat(vpc.get(V1 + "/subnets/" + subnet.id()).str("subnet.status")).isEqualTo("UNKNOWN");
        assertThat(List.of(createPort(subnet), createServer(subnet), rds.post(INSTANCES, instance(subnet))))
                .allSatisfy(refused -> assertThat(refused.expect(400).text()).contains("still being made"));

        pass(1);
        createServer(subnet).ok();
    }

    @Test
    void aJobIsQueuedAndThenRunsWhileItsServerIsBuilt() {
        Response created = createServer(readySubnet()).ok();
        String job = V1 + "/jobs/" + created.str("job_id");
        String server = V1 + "/cloudservers/" + created.str("serverIds.0");

        assertThat(ecs.get(job).str("status")).isEqualTo("INIT");
        pass(1);
        assertThat(ecs.get(job).str("status")).isEqualTo("RUNNING");
        assertThat(ecs.get(server).str("server.status")).isEqualTo("BUILD");
        pass(1);
        assertThat(ecs.get(job).str("status")).isEqualTo("SUCCESS");
        assertThat(ecs.get(server).str("server.status")).isEqualTo("ACTIVE");
    }

    @Test
    void aLongerJobDurationStretchesJobsButNotNetworks() {
        emulator.jobDuration(Duration.ofMinutes(1));
        String job = V1 + "/jobs/" + createServer(readySubnet()).ok().str("job_id");

        pass(59);
        assertThat(ecs.get(job).str("status")).isEqualTo("RUNNING");
        pass(1);
        assertThat(ecs.get(job).str("status")).isEqualTo("SUCCESS");
    }

    @Test
    void aNewAddressShowsLate() {
        Response created = vpc.post(V1 + "/publicips", "{" + ADDRESS + "}").ok();
        String address = V1 + "/publicips/" + created.str("publicip.id");
        assertThat(created.str("publicip.status")).isEqualTo("PENDING_CREATE");

        pass(2);
        vpc.get(address).expect(404);
        assertThat(vpc.get(V1 + "/publicips").objs("publicips")).isEmpty();
        pass(1);
        assertThat(vpc.get(address).str("publicip.status")).isEqualTo("DOWN");
    }

    @Test
    void aPortThatComesWithANameIsIgnored() {
        String address = V1 + "/publicips/"
                + vpc.post(V1 + "/publicips", "{" + ADDRESS + "}").str("publicip.id");
        String portId = createPort(readySubnet()).str("port.id");

        Obj named = vpc.put(address, "{'publicip':{'alias':'web','port_id':'%s'}}", portId)
                .obj("publicip");
        assertThat(named.get("alias")).isEqualTo("web");
        assertThat(named.get("port_id")).isNull();
        assertThat(vpc.put(address, "{'publicip':{'port_id':'%s'}}", portId).str("publicip.port_id"))
                .isEqualTo(portId);
    }

    @Test
    void anOrderClosesBeforeItsResourceIsListedOrReady() {
        Response bought = vpc.post(
                "/v2.0/{project_id}/publicips",
                "{" + ADDRESS + ",'extendParam':{'charge_mode':'prePaid','is_auto_pay':true}}");
        String address = V1 + "/publicips/" + bought.str("publicip_id");
        String subscriptions = "/v2/orders/suscriptions/resources/query";

        assertThat(orderStatus(bought)).isEqualTo(3);
        pass(3);
        assertThat(orderStatus(bought)).isEqualTo(5);
        assertThat(bss.post(subscriptions, "{}").objs("data")).isEmpty();
        pass(2);
        assertThat(bss.post(subscriptions, "{}").objs("data")).hasSize(1);
        assertThat(vpc.get(address).str("publicip.status")).isEqualTo("PENDING_CREATE");
        pass(1);
        assertThat(vpc.get(address).str("publicip.status")).isEqualTo("DOWN");
    }

    @Test
    void aNewDatabaseJobIsUnknownAtFirst() {
        String job = "/v3/{project_id}/jobs?id="
                + rds.post(INSTANCES, instance(readySubnet())).str("job_id");

        pass(2);
        assertThat(rds.get(job).expect(400).errorCode()).isEqualTo("DBS.200543");
        pass(1);
        assertThat(rds.get(job).str("job.status")).isEqualTo("Running");
        pass(3);
        assertThat(rds.get(job).str("job.status")).isEqualTo("Completed");
    }

    @Test
    void aNewInstanceIsBusyWithItsFirstBackup() {
        String instance =
                INSTANCES + "/" + rds.post(INSTANCES, instance(readySubnet())).str("instance.id");

        pass(6 + 7);
        assertThat(rds.get(INSTANCES).str("instances.0.status")).isEqualTo("ACTIVE");
        assertThat(rds.post(instance + "/database", DATABASE).expect(400).errorCode())
                .isEqualTo("DBS.201015");
        assertThat(rds.post(instance + "/action", "{'restart':{}}").expect(409).errorCode())
                .isEqualTo("DBS.200047");
        pass(1);
        rds.post(instance + "/database", DATABASE).ok();
    }

    /** A client that counts forgives three refused polls, and makes four attempts in 3.5 s at most. */
    @Test
    void aClientThatCountsItsTriesGivesUpTooSoon() {
        Response created = rds.post(INSTANCES, instance(readySubnet()));
        Supplier<Response> poll = () -> rds.get("/v3/{project_id}/jobs?id=" + created.str("job_id"));
        Supplier<Response> create =
                () -> rds.post(INSTANCES + "/" + created.str("instance.id") + "/database", DATABASE);

        assertThat(statusesAfterPauses(poll, 0, 200, 300, 450)).containsOnly(400);
        statusesAfterPauses(poll, 675, 1012, 1519, 2278);
        assertThat(poll.get().str("job.status")).isEqualTo("Completed");
        assertThat(statusesAfterPauses(create, 0, 500, 1000, 2000)).containsOnly(400);
        assertThat(statusesAfterPauses(create, 5000)).containsExactly(202);
    }

    @Test
    void aPrePaidInstanceHasOrdersAndNoJobs() {
        Response bought = buyInstance();
        String action = INSTANCES + "/" + bought.str("instance.id") + "/action";
        assertThat(bought.at("job_id")).isNull();
        pass(2);
        assertThat(orderStatus(bought)).isEqualTo(5);
        assertThat(rds.get(INSTANCES).str("instances.0.status")).isEqualTo("BUILD");
        pass(4 + 8);

        Response extended = rds.post(action, "{'enlarge_volume':{'size':60,'is_auto_pay':true}}")
                .ok();
        assertThat(extended.json().keys()).containsExactly("order_id");
        pass(2);
        assertThat(orderStatus(extended)).isEqualTo(5);
        assertThat(rds.get(INSTANCES).integer("instances.0.volume.size")).isEqualTo(40);
        pass(4);
        assertThat(rds.get(INSTANCES).integer("instances.0.volume.size")).isEqualTo(60);

        Response resized = rds.post(action, "{'resize_flavor':{'spec_code':'rds.mysql.n1.xlarge.2'}}")
                .ok();
        assertThat(resized.json().keys()).containsExactly("order_id");
    }

    @Test
    void aPrePaidInstanceCanFailAfterItsOrderHasClosed() {
        emulator.failNextJob();
        Response bought = buyInstance();

        pass(6);
        assertThat(orderStatus(bought)).isEqualTo(5);
        assertThat(rds.get(INSTANCES).str("instances.0.status")).isEqualTo("FAILED");
    }

    @Test
    void aMigrationTakesEffectLate() {
        Client eps = cloud.client("eps");
        String projects = "/v1.0/enterprise-projects";
        String shop = eps.post(projects, "{'name':'shop'}").str("enterprise_project.id");
        String id = network.newVpc();
        eps.post(projects + "/" + shop + "/resources-migrate", "{'resource_type':'vpcs','resource_id':'%s'}", id)
                .ok();

        assertThat(vpc.get(V1 + "/vpcs/" + id).str("vpc.enterprise_project_id")).isEqualTo("0");
        pass(2);
        assertThat(vpc.get(V1 + "/vpcs/" + id).str("vpc.enterprise_project_id")).isEqualTo(shop);
    }

    @Test
    void onlyInjectedFaultsSayWhenToRetry() {
        emulator.nextCall("vpc").throttle();
        emulator.nextCall("vpc").fail(503);

        assertThat(vpc.get(V1 + "/vpcs").expect(429).header("Retry-After")).isEqualTo("0");
        assertThat(vpc.get(V1 + "/vpcs").expect(503).header("Retry-After")).isEqualTo("0");
        assertThat(vpc.get(V1 + "/vpcs/nothing").expect(404).header("Retry-After"))
                .isNull();
    }

    @Test
    void staysRealisticAfterAReset() {
        emulator.reset();

        assertThat(vpc.get(V1 + "/vpcs/" + network.newVpc()).str("vpc.status")).isEqualTo("CREATING");
    }

    private void pass(int seconds) {
        emulator.advanceClock(Duration.ofSeconds(seconds));
    }

    private List<Integer> statusesAfterPauses(Supplier<Response> request, int... millis) {
        List<Integer> statuses = new ArrayList<>();
        for (int pause : millis) {
            emulator.advanceClock(Duration.ofMillis(pause));
            statuses.add(request.get().status());
        }
        return statuses;
    }

    private Obj readySubnet() {
        String vpcId = network.newVpc();
        pass(2);
        Obj subnet = network.newSubnet(vpcId, "10.0.1.0/24");
        pass(2);
        return subnet;
    }

    private Response createPort(Obj subnet) {
        return vpc.post(V1 + "/ports", "{'port':{'network_id':'%s'}}", subnet.id());
    }

    private Response createServer(Obj subnet) {
        return ecs.post(
                V1 + "/cloudservers",
                "{'server':{'name':'web','imageRef':'%s','flavorRef':'%s','vpcid':'%s','nics':[{'subnet_id':'%s'}],"
                        + "'root_volume':{'volumetype':'SSD'}}}",
                emulator.imageId(),
                emulator.flavorId(),
                subnet.str("vpc_id"),
                subnet.id());
    }

    private Obj instance(Obj subnet) {
        return Json.obj("{'name':'shop','datastore':{'type':'MySQL','version':'8.0'},"
                        + "'flavor_ref':'rds.mysql.n1.large.2','volume':{'type':'CLOUDSSD','size':40}}")
                .set("availability_zone", emulator.availabilityZone(), "vpc_id", subnet.str("vpc_id"))
                .set("subnet_id", subnet.id())
                .set("security_group_id", vpc.get(V1 + "/security-groups").str("security_groups.0.id"));
    }

    private Response buyInstance() {
        Obj terms = Json.obj("{'charge_mode':'prePaid','period_type':'month','period_num':1,'is_auto_pay':true}");
        return rds.post(INSTANCES, instance(readySubnet()).set("charge_info", terms))
                .ok();
    }

    private int orderStatus(Response ordered) {
        return bss.get("/v2/orders/customer-orders/details/" + ordered.str("order_id"))
                .integer("order_info.status");
    }
}

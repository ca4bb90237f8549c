package io.hwspring.cloud.rds;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.WaitFailedException;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.rds.model.InstanceStatus;
import io.hwspring.cloud.rds.model.RestoreType;
import io.hwspring.cloud.rds.model.VolumeType;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.CannedCloud.Sent;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A busy instance, and instances that fail, stop or hide. */
class RdsBehaviourTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final RdsClient rds = canned.cloud().rds();

    private static Answer instances(String status) {
        return instances(status, "Ha");
    }

    private static Answer instances(String status, String type) {
        String instance = "{'id':'db1','name':'shop','status':'" + status + "','type':'" + type + "'}";
        return new Answer(200, "{\"instances\":[" + instance.replace('\'', '"') + "]}");
    }

    private static Answer refusal(int status, String code) {
        return new Answer(status, "{\"error_code\":\"" + code + "\",\"error_msg\":\"refused\"}");
    }

    private static boolean asksForFlexus(Sent request) {
        return "flexus".equals(request.query().get("group_type"));
    }

    private void serveFlexusOnly() {
        canned.otherwise(request -> {
            if (request.method().equals("DELETE")) {
                return new Answer(202, "{\"job_id\":\"j1\"}");
            }
            boolean matches = asksForFlexus(request)
                    && request.query().getOrDefault("id", "db1").equals("db1");
            return matches && request.query().getOrDefault("offset", "0").equals("0")
                    ? instances("ACTIVE")
                    : new Answer(200, "{\"instances\":[]}");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "409, DBS.201202",
        "409, DBS.200011",
        "403, DBS.200018",
        "409, DBS.200019",
        "409, DBS.200047",
        "400, DBS.200076",
        "400, DBS.200611",
        "400, DBS.200080",
        "400, DBS.200452",
        "400, DBS.200463",
        "400, DBS.201015",
        "400, DBS.201206",
        "403, DBS.212033",
        "400, DBS.280011",
        "400, DBS.280343",
        "400, DBS.280816",
        "400, DBS.01010337",
        "400, DBS.01280030",
        "500, DBS.280036",
        "409, DBS.201205",
        "409, DBS.212006"
    })
    void aBusyInstanceIsWaitedForAndIsAConflictIfThatLasts(int status, String code) {
        canned.otherwise(
                request -> canned.time().slept().toSeconds() < 60 ? refusal(status, code) : new Answer(202, "{}"));
        rds.databases().create("db1", d -> d.name("orders"));
        assertThat(canned.time().slept().toSeconds()).isBetween(60L, 90L);

        canned.otherwise(request -> refusal(status, code));
        assertThatThrownBy(() -> rds.users().delete("db1", "app")).isInstanceOf(ConflictException.class);
    }

    static Stream<Named<Consumer<RdsClient>>> changes() {
        return Stream.of(
                named("instances.delete", client -> client.instances().delete("db1")),
                named("instances.restart", client -> client.instances().restart("db1")),
                named("instances.resize", client -> client.instances().resize("db1", "large")),
                named("instances.extendVolume", client -> client.instances().extendVolume("db1", 100)),
                named("instances.addStandby", client -> client.instances().addStandby("db1", "az2")),
                named(
                        "instances.updateParameters",
                        client -> client.instances().updateParameters("db1", Map.of("a", "b"))),
                named("backups.create", client -> client.backups().create("db1", b -> b.name("first"))),
                named("backups.delete", client -> client.backups().delete("b1")),
                named("backups.setPolicy", client -> client.backups().setPolicy("db1", p -> p.retentionDays(0))),
                named("databases.delete", client -> client.databases().delete("db1", "orders")),
                named(
                        "databases.grant",
                        client -> client.databases().grant("db1", "orders", g -> g.addUser(u -> u.name("app")))),
                named(
                        "users.create",
                        client ->
                                client.users().create("db1", u -> u.name("app").password("secret"))),
                named(
                        "parameterTemplates.apply",
                        client -> client.parameterTemplates().apply("t1", "db1")));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void everyChangeOutlastsAnInstanceThatIsNotReady(Consumer<RdsClient> call) {
        canned.reply(refusal(400, "DBS.280343"))
                .reply(refusal(500, "DBS.280036"))
                .reply("{'job_id':'j1','backup':{}}");

        call.accept(rds);

        assertThat(canned.sent()).hasSize(3);
    }

    @Test
    void aReadDoesNotWaitOnTheCodeWithTwoMeanings() {
        canned.otherwise(request -> refusal(400, "DBS.280343"));

        assertThatThrownBy(() -> rds.databases().list("db1").toList()).isExactlyInstanceOf(ServiceException.class);
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void aTemplateIsDeletedOnceItHasBeenApplied() {
        canned.reply(refusal(400, "DBS.212010")).reply("{}");

        assertThat(rds.parameterTemplates().deleteIfExists("t1")).isTrue();
    }

    @Test
    void aBackupThatDoesNotExistIsAbsent() {
        canned.reply(refusal(400, "DBS.280214")).reply(refusal(400, "DBS.201203"));

        assertThat(rds.backups().deleteIfExists("b1")).isFalse();
        assertThatThrownBy(() -> rds.backups().getDownload("b1")).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aDatabaseThatDoesNotExistIsAbsent() {
        canned.reply(refusal(400, "DBS.280128"));

        assertThat(rds.databases().deleteIfExists("db1", "orders")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"DBS.200086", "DBS.201014"})
    void aStatusThatForbidsAChangeIsAConflictAtOnce(String code) {
        canned.reply(refusal(400, code));

        assertThatThrownBy(() -> rds.instances().restart("db1")).isInstanceOf(ConflictException.class);
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void aTimeoutOfTheServiceSaysThatTheChangeMayStillCome() {
        canned.otherwise(request -> refusal(500, "DBS.111205"));

        assertThatThrownBy(() -> rds.instances().updateParameters("db1", Map.of("a", "b")))
                .hasMessageContaining("may still make the change");
        assertThat(canned.sent()).hasSize(1);
    }

    static Stream<Named<Consumer<RdsClient>>> oneTimeChanges() {
        return Stream.of(
                named("instances.delete", client -> client.instances().delete("db1")),
                named(
                        "instances.updateParameters",
                        client -> client.instances().updateParameters("db1", Map.of("a", "b"))),
                named(
                        "parameterTemplates.apply",
                        client -> client.parameterTemplates().apply("t1", "db1")));
    }

    @ParameterizedTest
    @MethodSource("oneTimeChanges")
    void aChangeThatMayHaveBegunIsNotSentAgain(Consumer<RdsClient> call) {
        canned.otherwise(request -> new Answer(504, "{}"));

        assertThatThrownBy(() -> call.accept(rds)).isInstanceOf(ServiceException.class);
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void aFlexusInstanceIsSeenByEveryLookUp() {
        serveFlexusOnly();

        assertThat(rds.instances().get("db1").name()).isEqualTo("shop");
        assertThat(rds.instances().find("db1")).isPresent();
        assertThat(rds.instances().find("shop")).isPresent();
        assertThat(rds.instances().waitUntil("db1", InstanceStatus.ACTIVE).id()).isEqualTo("db1");
        assertThat(rds.instances().deleteIfExists("db1").id()).isEqualTo("j1");
        assertThat(rds.instances().find("db2")).isEmpty();
    }

    @Test
    void anOrdinaryInstanceTakesOneRead() {
        canned.reply(instances("SHUTDOWN"));

        assertThat(rds.instances().get("db1").status()).isEqualTo(InstanceStatus.SHUTDOWN);
        assertThat(canned.last().query()).containsOnlyKeys("id");
    }

    @ParameterizedTest
    @CsvSource({"400, NotFoundException", "403, ForbiddenException", "500, ServiceException"})
    void onlyACloudWithoutFlexusMakesItsRefusalAnAbsence(int status, String thrown) {
        canned.otherwise(request ->
                asksForFlexus(request) ? refusal(status, "DBS.200001") : new Answer(200, "{\"instances\":[]}"));

        assertThatThrownBy(() -> rds.instances().get("db1"))
                .extracting(e -> e.getClass().getSimpleName())
                .isEqualTo(thrown);
    }

    @Test
    void rightsThroughAnEnterpriseProjectAreEnoughToFindAnInstance() {
        try (CannedCloud filtered = new CannedCloud(cloud -> cloud.enterpriseProjectFilter("ep1"))) {
            filtered.otherwise(request ->
                    "ep1".equals(request.query().get("eps_id")) ? instances("ACTIVE") : refusal(403, "DBS.280015"));

            assertThat(filtered.cloud().rds().instances().find("db1")).isPresent();
        }
    }

    @Test
    void allEnterpriseProjectsAreListedByNamingNone() {
        try (CannedCloud filtered = new CannedCloud(cloud -> cloud.enterpriseProjectFilter("all_granted_eps"))) {
            filtered.reply("{'instances':[]}").cloud().rds().instances().list().toList();

            assertThat(filtered.last().query()).doesNotContainKey("eps_id");
        }
    }

    @Test
    void aFailedCreationEndsAWait() {
        canned.reply(instances("BUILD")).reply(instances("CREATE FAIL"));

        assertThatThrownBy(() -> rds.instances().waitUntil("db1", InstanceStatus.ACTIVE))
                .isInstanceOf(WaitFailedException.class)
                .hasMessageContaining("CREATE FAIL");
    }

    @Test
    void aStoppedInstanceMayYetStart() {
        canned.reply(instances("SHUTDOWN")).reply(instances("ACTIVE"));

        assertThat(rds.instances().waitUntil("db1", InstanceStatus.ACTIVE).status())
                .isEqualTo(InstanceStatus.ACTIVE);
    }

    @ParameterizedTest
    @CsvSource({
        "MODIFYING INSTANCE TYPE, RUNNING",
        "REBOOTING, RUNNING",
        "SWITCHOVER, RUNNING",
        "MIGRATING, RUNNING",
        "MODIFYING DATABASE PORT, RUNNING",
        "BACKING UP, SUCCEEDED",
        "ACTIVE, SUCCEEDED",
        "FAILED, FAILED"
    })
    void anOrderedStandbyGoesByItsInstance(String status, JobState state) {
        canned.reply("{'order_id':'CS1'}").reply("{'order_info':{'status':5}}").reply(instances(status));

        assertThat(rds.instances().addStandby("db1", "az2").poll().state()).isEqualTo(state);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 403})
    void anOrderedStandbyIsAwaitedUntilItExists(int orderStatus) {
        canned.reply("{'order_id':'CS1'}")
                .reply(orderStatus, "{'order_info':{'status':5}}")
                .otherwise(request -> instances("ACTIVE", canned.time().slept().toSeconds() < 30 ? "Single" : "Ha"));

        rds.instances().addStandby("db1", "az2").await();

        assertThat(canned.time().slept().toSeconds()).isBetween(30L, 45L);
    }

    @Test
    void anOrderedReplicaThatIsNeverMadeFailsItsJob() {
        canned.reply("{'order_id':'CS1','instance':{'id':'db1'}}")
                .reply("{'order_info':{'status':5}}")
                .reply(instances("BUILD"))
                .reply(instances("CREATE FAIL"));

        Job<?> job = rds.instances()
                .createReplica(r -> r.primaryInstanceId("db0")
                        .name("copy")
                        .flavorId("small")
                        .availabilityZone("az1")
                        .volume(v -> v.type(VolumeType.ULTRAHIGH)));

        assertThatThrownBy(job::await).isInstanceOf(JobFailedException.class).hasMessageContaining("CREATE FAIL");
    }

    @Test
    void aJobSeesItsFlexusInstance() {
        serveFlexusOnly();
        canned.reply("{'order_id':'CS1'}").reply(403, "{}");

        assertThat(rds.instances().addStandby("db1", "az2").poll().state()).isEqualTo(JobState.SUCCEEDED);
        assertThat(asksForFlexus(canned.last())).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"RESTORING, RUNNING", "ACTIVE, SUCCEEDED", "FAILED, FAILED"})
    void aRestoreGoesByTheInstanceThatItOverwrites(String status, JobState state) {
        canned.reply("{'job_id':'j1'}")
                .reply("{'job':{'status':'Completed','instance':{'id':'db0'}}}")
                .reply(instances(status));

        Job<?> job = rds.instances()
                .restore(
                        "db1",
                        r -> r.sourceInstanceId("db0").type(RestoreType.BACKUP).backupId("b1"));

        assertThat(job.poll().state()).isEqualTo(state);
        assertThat(canned.last().query()).containsEntry("id", "db1");
    }

    @Test
    void aGrantNeedNotSayWhetherItIsReadOnly() {
        canned.reply("{}");

        rds.databases().grant("db1", "orders", g -> g.addUser(u -> u.name("app")));

        assertThat(canned.last().json()).isEqualTo(json("{'db_name':'orders','users':[{'name':'app'}]}"));
    }

    @Test
    void rightsChangeForFiftyUsersACall() {
        canned.otherwise(request -> new Answer(200, "{}"));

        rds.databases()
                .grant("db1", "orders", g -> IntStream.range(0, 101).forEach(n -> g.addUser(u -> u.name("u" + n))));
        rds.databases()
                .revoke("db1", "orders", r -> IntStream.range(0, 51).forEach(n -> r.addUser(u -> u.name("u" + n))));

        assertThat(canned.sent())
                .extracting(request -> Trees.list(request.json(), "users").size())
                .containsExactly(50, 50, 1, 50, 1);
        assertThat(canned.last().json()).isEqualTo(json("{'db_name':'orders','users':[{'name':'u50'}]}"));
    }
}

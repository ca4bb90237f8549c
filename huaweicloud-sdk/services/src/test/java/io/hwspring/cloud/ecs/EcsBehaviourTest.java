package io.hwspring.cloud.ecs;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.ecs.model.ChargingMode;
import io.hwspring.cloud.ecs.model.CreateServerRequest;
import io.hwspring.cloud.ecs.model.Flavor;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.CannedCloud.Sent;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Throttling, absence that is no 404, orders, and requests that would do the wrong thing. */
class EcsBehaviourTest {

    private static final String SCRIPT = "#!/bin/sh\necho hi";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final EcsClient ecs = canned.cloud().ecs();

    private static String error(String code, String message) {
        return "{'error':{'code':'" + code + "','message':'" + message + "'}}";
    }

    private static String server(String status, String flavor) {
        return "{'server':{'id':'s1','name':'web','status':'" + status + "','flavor':{'id':'" + flavor + "'}}}";
    }

    private static CreateServerRequest.Builder newServer() {
        return CreateServerRequest.builder()
                .name("web")
                .imageId("i1")
                .flavorId("small")
                .vpcId("v1")
                .addNic(n -> n.subnetId("n1"))
                .rootVolume(r -> r.type(VolumeType.SSD));
    }

    private static CreateServerRequest.Builder prepaid() {
        return newServer().options(o -> o.chargingMode(ChargingMode.PREPAID));
    }

    @ParameterizedTest
    @CsvSource({
        "202, Common.0024, ThrottledException",
        "400, Common.0024, ThrottledException",
        "503, Common.1503, ThrottledException",
        "501, Ecs.0603, ConflictException"
    })
    void aCallThatWasTurnedAwayIsSentAgain(int status, String code, String atLast) {
        Answer refusal = new Answer(status, error(code, "later").replace('\'', '"'));
        canned.otherwise(
                request -> canned.time().slept().toSeconds() < 60 ? refusal : new Answer(200, "{\"job_id\":\"j1\"}"));
        assertThat(ecs.servers().stop("s1").id()).isEqualTo("j1");

        canned.otherwise(request -> refusal);
        assertThatThrownBy(() -> ecs.servers().stop("s1"))
                .extracting(e -> e.getClass().getSimpleName())
                .isEqualTo(atLast);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ecs.0100", "Ecs.0605"})
    void aServerInTheWrongStateIsAConflictAtOnce(String code) {
        canned.reply(400, error(code, "no"));

        assertThatThrownBy(() -> ecs.servers().start("s1")).isInstanceOf(ConflictException.class);
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void aServerInTheRecycleBinIsGone() {
        canned.otherwise(
                request -> new Answer(200, server("SOFT_DELETED", "small").replace('\'', '"')));

        ecs.servers().waitUntilDeleted("s1");
        ecs.nova().servers().waitUntilDeleted("s1");

        assertThat(ecs.servers().find("s1")).isEmpty();
        assertThat(ecs.nova().servers().find("s1")).isEmpty();
        assertThat(ecs.servers().deleteIfExists("s1").await()).isFalse();
        assertThat(ecs.nova().servers().deleteIfExists("s1")).isFalse();
        assertThat(canned.sent()).extracting(Sent::method).containsOnly("GET");
    }

    static Stream<Named<Consumer<EcsClient>>> attachmentCalls() {
        return Stream.of(
                named(
                        "volumeAttachments.get",
                        client -> client.volumeAttachments().get("s1", "v1")),
                named(
                        "volumeAttachments.detach",
                        client -> client.volumeAttachments().detach("s1", "v1")),
                named(
                        "volumeAttachments.forceDetach",
                        client -> client.volumeAttachments().forceDetach("s1", "v1")),
                named(
                        "volumeAttachments.setDeleteOnTermination",
                        client -> client.volumeAttachments().setDeleteOnTermination("s1", "v1", true)));
    }

    @ParameterizedTest
    @MethodSource("attachmentCalls")
    void anAttachmentIsAbsentOnlyIfNovaSaidSo(Consumer<EcsClient> call) {
        canned.reply(400, error("Ecs.1000", "Nova: itemNotFound")).reply(400, error("Ecs.1000", "Nova: badRequest"));

        assertThatThrownBy(() -> call.accept(ecs)).isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() -> call.accept(ecs)).isExactlyInstanceOf(ServiceException.class);
    }

    @Test
    void theNicsOfAMissingServerAreAbsent() {
        canned.reply(400, error("Ecs.0307", "no port"));

        assertThatThrownBy(() -> ecs.nics().list("s1").toList()).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aJobThatIsNotKnownYetIsRunning() {
        canned.reply(400, error("Common.0011", "no job"));

        assertThat(ecs.jobs().follow("j1").poll().state()).isEqualTo(JobState.RUNNING);
    }

    @ParameterizedTest
    @CsvSource({"BUILD, RUNNING", "REBOOT, RUNNING", "HARD_REBOOT, RUNNING", "ACTIVE, SUCCEEDED", "ERROR, FAILED"})
    void anOrderedServerIsMadeWhenItRuns(String status, JobState state) {
        canned.reply("{'order_id':'CS1','serverIds':['s1']}")
                .reply("{'order_info':{'status':5}}")
                .reply(server(status, "small"));

        assertThat(ecs.servers().create(prepaid().build()).poll().state()).isEqualTo(state);
    }

    @ParameterizedTest
    @CsvSource({
        "ACTIVE, old, RUNNING",
        "RESIZE, new, RUNNING",
        "VERIFY_RESIZE, new, RUNNING",
        "REVERT_RESIZE, new, RUNNING",
        "MIGRATING, new, RUNNING",
        "REBUILD, new, RUNNING",
        "SHUTOFF, new, SUCCEEDED",
        "ERROR, old, FAILED"
    })
    void anOrderedResizeEndsWhenTheServerShowsIt(String status, String shown, JobState state) {
        canned.reply("{'order_id':'CS1'}").reply("{'order_info':{'status':5}}").reply(server(status, shown));
        assertThat(ecs.servers().resize("s1", r -> r.flavorId("new")).poll().state())
                .isEqualTo(state);
    }

    @Test
    void aPrepaidServerWithAKeyPairMustNameItsOwner() {
        assertThatThrownBy(() ->
                        ecs.servers().create(prepaid().keyPairName("deploy").build()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("op_svc_userid");
        assertThat(canned.sent()).isEmpty();

        canned.reply("{'job_id':'j1'}");
        ecs.servers()
                .create(prepaid()
                        .keyPairName("deploy")
                        .metadata(Map.of("op_svc_userid", "u1"))
                        .build());
        assertThat(Trees.text(canned.last().json(), "server/metadata/op_svc_userid"))
                .isEqualTo("u1");
    }

    @Test
    void aDryRunIsJudgedByTheCloud() {
        canned.reply(400, error("Ecs.0005", "no user id"));

        assertThatThrownBy(() -> ecs.servers()
                        .create(prepaid().keyPairName("deploy").dryRun(true).build()))
                .isInstanceOf(ServiceException.class)
                .hasMessageContaining("no user id");
    }

    static Stream<Named<Consumer<EcsClient>>> callsWithAScript() {
        return Stream.of(
                named(
                        "servers.create",
                        client -> client.servers()
                                .create(newServer().userData(SCRIPT).build())),
                named("servers.update", client -> client.servers().update("s1", u -> u.userData(SCRIPT))),
                named(
                        "servers.reinstallOs",
                        client -> client.servers().reinstallOs("s1", o -> o.metadata(m -> m.userData(SCRIPT)))),
                named(
                        "nova.servers.create",
                        client -> client.nova()
                                .servers()
                                .create(s -> s.name("web")
                                        .flavorId("small")
                                        .addNic(n -> n.networkId("n1"))
                                        .userData(SCRIPT))));
    }

    @ParameterizedTest
    @MethodSource("callsWithAScript")
    void userDataThatIsNotBase64IsRefused(Consumer<EcsClient> call) {
        assertThatThrownBy(() -> call.accept(ecs))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("userDataText");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void aFileThatIsNotBase64IsRefused() {
        assertThatThrownBy(() -> ecs.servers()
                        .create(newServer()
                                .addFile(f -> f.path("/a").contents(SCRIPT))
                                .build()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("contentsText");
    }

    @Test
    void plainTextIsEncoded() {
        canned.reply("{'job_id':'j1'}");

        ecs.servers()
                .create(newServer()
                        .userDataText("echo hi")
                        .addFile(f -> f.path("/a").contentsText("hi"))
                        .build());

        assertThat(Trees.text(canned.last().json(), "server/user_data")).isEqualTo("ZWNobyBoaQ==");
        assertThat(Trees.at(canned.last().json(), "server/personality"))
                .isEqualTo(json("[{'path':'/a','contents':'aGk='}]"));
    }

    @Test
    void aRegionThatIgnoresPagingGivesEachFlavorOnce() {
        canned.otherwise(request -> new Answer(200, "{\"flavors\":[{\"id\":\"a\"},{\"id\":\"b\"}]}"));

        assertThat(ecs.flavors().list().toList()).extracting(Flavor::id).containsExactly("a", "b");
        assertThat(ecs.flavors().listResizeTargets(f -> f.serverId("s1")).toList())
                .hasSize(2);
    }

    static Stream<Named<Consumer<EcsClient>>> oneTimeChanges() {
        return Stream.of(
                named(
                        "volumeAttachments.detach",
                        client -> client.volumeAttachments().detach("s1", "v1")),
                named(
                        "volumeAttachments.forceDetach",
                        client -> client.volumeAttachments().forceDetach("s1", "v1")),
                named(
                        "nova.volumeAttachments.detach",
                        client -> client.nova().volumeAttachments().detach("s1", "v1")),
                named(
                        "nova.volumeAttachments.forceDetach",
                        client -> client.nova().volumeAttachments().forceDetach("s1", "v1")),
                named("nova.nics.detach", client -> client.nova().nics().detach("s1", "n1")));
    }

    @ParameterizedTest
    @MethodSource("oneTimeChanges")
    void aChangeThatMayHaveBegunIsNotSentAgain(Consumer<EcsClient> call) {
        canned.otherwise(request -> new Answer(504, "{}"));

        assertThatThrownBy(() -> call.accept(ecs)).isInstanceOf(ServiceException.class);
        assertThat(canned.sent()).hasSize(1);
    }
}

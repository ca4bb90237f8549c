package io.hwspring.cloud.peers;

import static io.hwspring.cloud.peers.HuaweiSdk.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.huaweicloud.sdk.ecs.v2.EcsClient;
import com.huaweicloud.sdk.ecs.v2.model.BatchStartServersRequest;
import com.huaweicloud.sdk.ecs.v2.model.BatchStartServersRequestBody;
import com.huaweicloud.sdk.ecs.v2.model.BatchStopServersRequest;
import com.huaweicloud.sdk.ecs.v2.model.BatchStopServersRequestBody;
import com.huaweicloud.sdk.ecs.v2.model.CreateServersResponse;
import com.huaweicloud.sdk.ecs.v2.model.DeleteServersRequest;
import com.huaweicloud.sdk.ecs.v2.model.DeleteServersRequestBody;
import com.huaweicloud.sdk.ecs.v2.model.Flavor;
import com.huaweicloud.sdk.ecs.v2.model.ListFlavorsRequest;
import com.huaweicloud.sdk.ecs.v2.model.ListServersDetailsRequest;
import com.huaweicloud.sdk.ecs.v2.model.ListServersDetailsResponse;
import com.huaweicloud.sdk.ecs.v2.model.NovaCreateKeypairRequest;
import com.huaweicloud.sdk.ecs.v2.model.NovaCreateKeypairRequestBody;
import com.huaweicloud.sdk.ecs.v2.model.NovaListKeypairsRequest;
import com.huaweicloud.sdk.ecs.v2.model.ServerDetail;
import com.huaweicloud.sdk.ecs.v2.model.ServerId;
import com.huaweicloud.sdk.ecs.v2.model.ShowJobRequest;
import com.huaweicloud.sdk.ecs.v2.model.ShowJobResponse;
import com.huaweicloud.sdk.ecs.v2.model.ShowServerRequest;
import com.huaweicloud.sdk.ecs.v2.model.UpdateServerRequest;
import com.huaweicloud.sdk.ecs.v2.model.UpdateServerRequestBody;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerStatus;
import io.hwspring.cloud.ecs.model.VolumeType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HuaweiEcsTest {

    @RegisterExtension
    final HuaweiSdk sdk = new HuaweiSdk();

    private final EcsClient ecs = sdk.regional(EcsClient.newBuilder(), "ecs");
    private final Network network = Network.create(sdk);

    @Test
    void aServerIsCreatedStoppedStartedRenamedAndDeleted() {
        CreateServersResponse created = network.launch(network.server("web"));
        String id = created.getServerIds().get(0);
        assertThat(succeeded(created.getJobId()).getEntities().getSubJobs())
                .extracting(job -> job.getEntities().getServerId())
                .containsExactly(id);

        ServerDetail server = show(id);
        assertThat(server.getStatus()).isEqualTo("ACTIVE");
        assertThat(server.getFlavor().getId()).isEqualTo(sdk.emulator().flavorId());
        assertThat(server.getImage().getId()).isEqualTo(sdk.emulator().imageId());
        assertThat(server.getAddresses().get(network.vpcId()).get(0).getAddr()).startsWith("10.0.1.");
        assertThat(server.getOsExtendedVolumesVolumesAttached()).hasSize(1);

        List<ServerId> ids = List.of(new ServerId().withId(id));
        succeeded(ecs.batchStopServers(new BatchStopServersRequest()
                        .withBody(new BatchStopServersRequestBody().withOsStop(o -> o.withServers(ids))))
                .getJobId());
        assertThat(show(id).getStatus()).isEqualTo("SHUTOFF");
        succeeded(ecs.batchStartServers(new BatchStartServersRequest()
                        .withBody(new BatchStartServersRequestBody().withOsStart(o -> o.withServers(ids))))
                .getJobId());
        ecs.updateServer(new UpdateServerRequest()
                .withServerId(id)
                .withBody(new UpdateServerRequestBody().withServer(s -> s.withName("shop"))));
        assertThat(show(id))
                .extracting(ServerDetail::getName, ServerDetail::getStatus)
                .containsExactly("shop", "ACTIVE");

        succeeded(
                ecs.deleteServers(new DeleteServersRequest().withBody(new DeleteServersRequestBody().withServers(ids)))
                        .getJobId());
        assertThat(ecs.listServersDetails(new ListServersDetailsRequest()).getServers())
                .isEmpty();
        assertRefused(404, () -> show(id));
    }

    @Test
    void ourClientSeesTheServersThatTheirsMade() {
        List<String> ids = network.launch(network.server("web").withCount(5)).getServerIds();

        List<ServerDetail> theirs = new ArrayList<>();
        for (int page = 1; page <= 3; page++) {
            ListServersDetailsResponse reply = ecs.listServersDetails(
                    new ListServersDetailsRequest().withLimit(2).withOffset(page));
            assertThat(reply.getCount()).isEqualTo(5);
            theirs.addAll(reply.getServers());
        }

        assertThat(theirs).extracting(ServerDetail::getId).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(sdk.ours().ecs().servers().list().toList())
                .extracting(Server::id, Server::name, Server::status, Server::createdAt)
                .containsExactlyElementsOf(theirs.stream()
                        .map(s -> tuple(s.getId(), s.getName(), ServerStatus.ACTIVE, Instant.parse(s.getCreated())))
                        .toList());
    }

    @Test
    void theirClientSeesTheServerThatOursMade() {
        Server ours = sdk.ours()
                .ecs()
                .servers()
                .create(s -> s.name("web")
                        .imageId(sdk.emulator().imageId())
                        .flavorId(sdk.emulator().flavorId())
                        .vpcId(network.vpcId())
                        .addNic(n -> n.subnetId(network.subnetId()))
                        .rootVolume(r -> r.type(VolumeType.SSD)))
                .await()
                .get(0);

        assertThat(show(ours.id()).getName()).isEqualTo("web");
    }

    @Test
    void aFailedJobGivesItsReason() {
        sdk.emulator().failNextJob("Ecs.0013", "No room");

        ShowJobResponse job = ecs.showJob(new ShowJobRequest()
                .withJobId(network.launch(network.server("web")).getJobId()));

        assertThat(job.getStatus()).isEqualTo(ShowJobResponse.StatusEnum.FAIL);
        assertThat(job.getErrorCode()).isEqualTo("Ecs.0013");
        assertThat(job.getFailReason()).contains("No room");
    }

    @Test
    void flavorsAndKeyPairsAreRead() {
        ecs.novaCreateKeypair(new NovaCreateKeypairRequest()
                .withBody(new NovaCreateKeypairRequestBody().withKeypair(k -> k.withName("deploy"))));

        assertThat(ecs.novaListKeypairs(new NovaListKeypairsRequest()).getKeypairs())
                .extracting(k -> k.getKeypair().getName())
                .containsExactly("deploy");
        assertThat(ecs.listFlavors(new ListFlavorsRequest()).getFlavors())
                .extracting(Flavor::getId)
                .contains(sdk.emulator().flavorId());
    }

    @Test
    void theirSignatureOverAnAwkwardQueryIsAccepted() {
        String name = "a+b c*~{x}%2F&=中文";

        assertThat(ecs.listServersDetails(new ListServersDetailsRequest().withName(name))
                        .getServers())
                .isEmpty();
        assertThat(sdk.emulator().requests("ecs"))
                .extracting(r -> r.query("name"))
                .containsExactly(name);
    }

    @Test
    void theirSignatureWithAWrongSecretIsRefused() {
        EcsClient wrong =
                sdk.regional(EcsClient.newBuilder(), "ecs", sdk.emulator().accessKey(), "wrong");

        assertRefused(401, () -> wrong.listFlavors(new ListFlavorsRequest()));
    }

    private ServerDetail show(String id) {
        return ecs.showServer(new ShowServerRequest().withServerId(id)).getServer();
    }

    private ShowJobResponse succeeded(String jobId) {
        ShowJobResponse job = ecs.showJob(new ShowJobRequest().withJobId(jobId));
        assertThat(job.getStatus()).isEqualTo(ShowJobResponse.StatusEnum.SUCCESS);
        return job;
    }
}

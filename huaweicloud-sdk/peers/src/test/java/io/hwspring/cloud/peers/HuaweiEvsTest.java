package io.hwspring.cloud.peers;

import static io.hwspring.cloud.peers.HuaweiSdk.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.huaweicloud.sdk.ecs.v2.EcsClient;
import com.huaweicloud.sdk.ecs.v2.model.AttachServerVolumeRequest;
import com.huaweicloud.sdk.ecs.v2.model.AttachServerVolumeRequestBody;
import com.huaweicloud.sdk.ecs.v2.model.DetachServerVolumeRequest;
import com.huaweicloud.sdk.evs.v2.EvsClient;
import com.huaweicloud.sdk.evs.v2.model.Attachment;
import com.huaweicloud.sdk.evs.v2.model.CreateSnapshotRequest;
import com.huaweicloud.sdk.evs.v2.model.CreateSnapshotRequestBody;
import com.huaweicloud.sdk.evs.v2.model.CreateVolumeOption;
import com.huaweicloud.sdk.evs.v2.model.CreateVolumeRequest;
import com.huaweicloud.sdk.evs.v2.model.CreateVolumeRequestBody;
import com.huaweicloud.sdk.evs.v2.model.CreateVolumeResponse;
import com.huaweicloud.sdk.evs.v2.model.DeleteSnapshotRequest;
import com.huaweicloud.sdk.evs.v2.model.DeleteVolumeRequest;
import com.huaweicloud.sdk.evs.v2.model.ListSnapshotsRequest;
import com.huaweicloud.sdk.evs.v2.model.ListVolumesRequest;
import com.huaweicloud.sdk.evs.v2.model.ResizeVolumeRequest;
import com.huaweicloud.sdk.evs.v2.model.ResizeVolumeRequestBody;
import com.huaweicloud.sdk.evs.v2.model.ShowJobRequest;
import com.huaweicloud.sdk.evs.v2.model.ShowJobResponse;
import com.huaweicloud.sdk.evs.v2.model.ShowVolumeRequest;
import com.huaweicloud.sdk.evs.v2.model.VolumeDetail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HuaweiEvsTest {

    @RegisterExtension
    final HuaweiSdk sdk = new HuaweiSdk();

    private final EvsClient evs = sdk.regional(EvsClient.newBuilder(), "evs");
    private final EcsClient ecs = sdk.regional(EcsClient.newBuilder(), "ecs");

    @Test
    void aVolumeIsCreatedGrownSnapshottedAndDeleted() {
        String id = create();
        succeeded(evs.resizeVolume(new ResizeVolumeRequest()
                        .withVolumeId(id)
                        .withBody(new ResizeVolumeRequestBody().withOsExtend(e -> e.withNewSize(50))))
                .getJobId());
        assertThat(evs.listVolumes(new ListVolumesRequest()).getVolumes())
                .extracting(VolumeDetail::getId, VolumeDetail::getSize, VolumeDetail::getStatus)
                .containsExactly(tuple(id, 50, "available"));

        String snapshotId = evs.createSnapshot(new CreateSnapshotRequest()
                        .withBody(new CreateSnapshotRequestBody()
                                .withSnapshot(s -> s.withVolumeId(id).withName("nightly"))))
                .getSnapshot()
                .getId();
        assertThat(evs.listSnapshots(new ListSnapshotsRequest().withVolumeId(id))
                        .getSnapshots())
                .extracting(s -> tuple(s.getId(), s.getSize(), s.getStatus()))
                .containsExactly(tuple(snapshotId, 50, "available"));

        evs.deleteSnapshot(new DeleteSnapshotRequest().withSnapshotId(snapshotId));
        succeeded(evs.deleteVolume(new DeleteVolumeRequest().withVolumeId(id)).getJobId());
        assertRefused(404, () -> show(id));
    }

    @Test
    void aVolumeIsAttachedToAServerAndDetached() {
        String id = create();
        String serverId = Network.create(sdk).launch("web");

        ecs.attachServerVolume(new AttachServerVolumeRequest()
                .withServerId(serverId)
                .withBody(new AttachServerVolumeRequestBody().withVolumeAttachment(a -> a.withVolumeId(id))));
        assertThat(show(id).getStatus()).isEqualTo("in-use");
        assertThat(show(id).getAttachments())
                .extracting(Attachment::getServerId)
                .containsExactly(serverId);

        ecs.detachServerVolume(
                new DetachServerVolumeRequest().withServerId(serverId).withVolumeId(id));
        assertThat(show(id).getStatus()).isEqualTo("available");
    }

    private String create() {
        CreateVolumeResponse created = evs.createVolume(new CreateVolumeRequest()
                .withBody(new CreateVolumeRequestBody()
                        .withVolume(v -> v.withName("data")
                                .withSize(20)
                                .withAvailabilityZone(sdk.emulator().availabilityZone())
                                .withVolumeType(CreateVolumeOption.VolumeTypeEnum.SSD))));
        String id = succeeded(created.getJobId()).getEntities().getVolumeId();
        assertThat(created.getVolumeIds()).containsExactly(id);
        return id;
    }

    private VolumeDetail show(String id) {
        return evs.showVolume(new ShowVolumeRequest().withVolumeId(id)).getVolume();
    }

    private ShowJobResponse succeeded(String jobId) {
        ShowJobResponse job = evs.showJob(new ShowJobRequest().withJobId(jobId));
        assertThat(job.getStatus()).isEqualTo(ShowJobResponse.StatusEnum.SUCCESS);
        return job;
    }
}

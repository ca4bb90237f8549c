package io.hwspring.cloud.evs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.hwspring.cloud.common.model.TagValues;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.evs.model.AvailabilityZone;
import io.hwspring.cloud.evs.model.BillingSpec;
import io.hwspring.cloud.evs.model.ChargingMode;
import io.hwspring.cloud.evs.model.CreateVolumeRequest;
import io.hwspring.cloud.evs.model.DiskFormat;
import io.hwspring.cloud.evs.model.JobDetail;
import io.hwspring.cloud.evs.model.JobStatus;
import io.hwspring.cloud.evs.model.PeriodType;
import io.hwspring.cloud.evs.model.Snapshot;
import io.hwspring.cloud.evs.model.SnapshotStatus;
import io.hwspring.cloud.evs.model.Transfer;
import io.hwspring.cloud.evs.model.TransferSummary;
import io.hwspring.cloud.evs.model.UnsubscribeResult;
import io.hwspring.cloud.evs.model.UnsubscribeStatus;
import io.hwspring.cloud.evs.model.Volume;
import io.hwspring.cloud.evs.model.VolumeImageResult;
import io.hwspring.cloud.evs.model.VolumeStatus;
import io.hwspring.cloud.evs.model.VolumeSummary;
import io.hwspring.cloud.evs.model.VolumeType;
import io.hwspring.cloud.evs.model.VolumeTypeDetail;
import io.hwspring.cloud.testing.Scenario;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EvsScenarioTest extends Scenario {

    private final EvsClient evs = emulated.cloud().evs();
    private final String zone = emulated.emulator().availabilityZone();

    EvsScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void volumeIsCreatedChangedAndDeleted() {
        Volume created = create(v -> v.type(VolumeType.GPSSD2)
                .iops(3000)
                .throughputMibPerSecond(125)
                .shared(true)
                .metadata(m -> m.encrypted(true).kmsKeyId("key").scsi(true)));
        String id = created.id();
        assertThat(created.status()).isEqualTo(VolumeStatus.AVAILABLE);
        assertThat(created.encrypted()).isTrue();
        assertThat(created.shared()).isTrue();
        assertThat(created.metadata()).containsEntry("hw:passthrough", "true");
        assertThat(created.extras()).isEmpty();

        assertThat(evs.volumes().update(id, v -> v.name("logs")).name()).isEqualTo("logs");
        evs.volumes().extend(id, 50).await();
        evs.volumes()
                .updateQos(id, q -> q.iops(4000).throughputMibPerSecond(250))
                .await();
        Volume changed = evs.volumes().find("logs").orElseThrow();
        assertThat(changed.sizeGb()).isEqualTo(50);
        assertThat(changed.iops().value()).isEqualTo(4000);
        assertThat(changed.throughput().value()).isEqualTo(250);
        assertThat(evs.quotas().get().capacityGb().used()).isEqualTo(50);

        evs.volumes().delete(id).await();
        assertThat(evs.volumes().list()).isEmpty();
    }

    @Test
    void batchReturnsEveryVolumeAndCanBeFollowed() {
        Job<List<Volume>> job = evs.volumes().create(request().count(3).build());
        List<String> ids = job.await().stream().map(Volume::id).toList();

        assertThat(ids).hasSize(3);
        assertThat(evs.jobs().follow(job.id()).await()).isEqualTo(ids);
        JobDetail detail = evs.jobs().get(job.id());
        assertThat(detail.status()).isEqualTo(JobStatus.SUCCESS);
        assertThat(detail.entities().subJobs())
                .extracting(part -> part.entities().volumeId())
                .isEqualTo(ids);
        assertThat(evs.volumes().list(f -> f.ids(ids.subList(1, 3))).pageSize(1))
                .extracting(Volume::id)
                .containsExactlyInAnyOrderElementsOf(ids.subList(1, 3));
        assertThat(evs.cinder().volumes().listSummaries().pageSize(1))
                .extracting(VolumeSummary::id)
                .containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void volumesAreFoundByTheirTags() {
        String id = create(v -> v.tags(Map.of("env", "prod"))).id();
        create(v -> v.name("other"));

        evs.volumes().addTags(id, Map.of("team", "db", "tmp", "1"));
        evs.volumes().removeTags(id, "tmp");

        assertThat(evs.volumes().getTags(id)).isEqualTo(Map.of("env", "prod", "team", "db"));
        assertThat(evs.volumes().listTags()).extracting(TagValues::key).containsExactlyInAnyOrder("env", "team");
        assertThat(evs.volumes().listByTags(f -> f.addTag(t -> t.key("env").addValue("prod"))))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.volume().id()).isEqualTo(id);
                    assertThat(found.tags()).containsEntry("team", "db");
                });
    }

    @Test
    void prepaidVolumeIsPaidOnlyOnRequestAndEndsByUnsubscribing() {
        BillingSpec monthly = BillingSpec.builder()
                .chargingMode(ChargingMode.PREPAID)
                .periodType(PeriodType.MONTH)
                .periodCount(1)
                .build();
        assertThatExceptionOfType(UnpaidOrderException.class).isThrownBy(() -> create(v -> v.billing(monthly)));

        String id = create(v -> v.billing(monthly.toBuilder().autoPay(true).build()))
                .id();
        evs.volumes().extend(id, 30, o -> o.autoPay(true)).await();
        assertThat(evs.volumes().get(id).sizeGb()).isEqualTo(30);

        assertThat(evs.volumes().unsubscribe(List.of(id)))
                .extracting(UnsubscribeResult::status)
                .containsExactly(UnsubscribeStatus.SUCCESS);
        assertThat(evs.volumes().list()).isEmpty();
    }

    @Test
    void snapshotRestoresItsVolumeAndFillsAnother() {
        String volumeId = create(v -> {}).id();
        String id = evs.snapshots().create(s -> s.volumeId(volumeId).name("a")).id();
        assertThat(evs.snapshots().waitUntil(id, SnapshotStatus.AVAILABLE).sizeGb())
                .isEqualTo(20);
        evs.snapshots().update(id, s -> s.name("b"));

        assertThat(evs.snapshots().rollBack(id, volumeId)).isEqualTo(volumeId);
        evs.volumes().waitUntil(volumeId, VolumeStatus.AVAILABLE);
        assertThat(create(v -> v.snapshotId(id)).snapshotId()).isEqualTo(id);
        assertThat(evs.snapshots().list(f -> f.volumeId(volumeId)))
                .extracting(Snapshot::name)
                .containsExactly("b");

        evs.snapshots().delete(id);
        evs.snapshots().waitUntilDeleted(id);
        assertThat(evs.snapshots().list()).isEmpty();
    }

    @Test
    void transferIsWithdrawnOrAccepted() {
        String volumeId = create(v -> {}).id();
        evs.transfers()
                .delete(evs.transfers()
                        .create(t -> t.volumeId(volumeId).name("first"))
                        .id());

        Transfer offer = evs.transfers().create(t -> t.volumeId(volumeId).name("second"));
        assertThat(offer.toString()).doesNotContain(offer.authKey());
        assertThat(evs.transfers().get(offer.id()).authKey()).isNull();
        assertThat(evs.transfers().list()).extracting(Transfer::name).containsExactly("second");
        assertThat(evs.transfers().listSummaries())
                .extracting(TransferSummary::id)
                .containsExactly(offer.id());

        assertThat(evs.transfers().accept(offer.id(), offer.authKey()).volumeId())
                .isEqualTo(volumeId);
        assertThat(evs.transfers().list()).isEmpty();
    }

    @Test
    void typesNameTheZonesThatHaveThem() {
        assertThat(evs.availabilityZones().list())
                .extracting(AvailabilityZone::name, AvailabilityZone::available)
                .contains(tuple(zone, true));
        VolumeTypeDetail ssd = evs.volumeTypes().find("SSD").orElseThrow();
        assertThat(ssd.extraSpecs().availabilityZones()).contains(zone);
        assertThat(evs.volumeTypes().get(ssd.id()).name()).isEqualTo(VolumeType.SSD);
    }

    @Test
    @SuppressWarnings("deprecation")
    void versionTwoStillCreatesAndExtends() {
        V2Volumes volumes = evs.v2().volumes();
        Volume volume = volumes.create(
                        v -> v.availabilityZone(zone).type(VolumeType.SAS).sizeGb(10))
                .await()
                .get(0);
        volumes.extend(volume.id(), 11).await();

        assertThat(evs.volumes().get(volume.id()).sizeGb()).isEqualTo(11);
    }

    @Test
    void cinderVolumeIsChangedAndCopiedToAnImage() {
        CinderVolumes volumes = evs.cinder().volumes();
        String id = volumes.create(v -> v.availabilityZone(zone).sizeGb(10)).id();
        volumes.waitUntil(id, VolumeStatus.AVAILABLE);

        volumes.update(id, v -> v.name("boot"));
        volumes.setBootable(id, true);
        volumes.replaceMetadata(id, Map.of("a", "1"));
        assertThat(volumes.updateMetadata(id, Map.of("b", "2"))).isEqualTo(Map.of("a", "1", "b", "2"));
        volumes.setMetadataItem(id, "b", "3");
        volumes.deleteMetadataItem(id, "a");
        volumes.setReadOnly(id, true);
        volumes.extend(id, 40);
        assertThat(volumes.getMetadataItem(id, "b")).isEqualTo("3");
        assertThat(volumes.getMetadata(id)).isEqualTo(Map.of("b", "3", "readonly", "True"));
        assertThat(volumes.waitUntil(id, VolumeStatus.AVAILABLE))
                .extracting(Volume::name, Volume::bootable, Volume::sizeGb)
                .containsExactly("boot", true, 40);

        VolumeImageResult image = volumes.createImage(id, i -> i.name("copy").diskFormat(DiskFormat.QCOW2));
        assertThat(emulated.cloud().ims().images().get(image.imageId()).name()).isEqualTo("copy");
    }

    @Test
    void cinderDeletesSnapshotsWithTheirVolumeOnlyOnRequest() {
        String volumeId = create(v -> {}).id();
        CinderSnapshots snapshots = evs.cinder().snapshots();
        String id = snapshots.create(s -> s.volumeId(volumeId)).id();
        snapshots.waitUntil(id, SnapshotStatus.AVAILABLE);
        snapshots.update(id, s -> s.name("nightly"));
        snapshots.setMetadataItem(id, "keep", "7d");
        assertThat(snapshots.getMetadataItem(id, "keep")).isEqualTo("7d");
        assertThat(snapshots.listSummaries()).extracting(Snapshot::name).containsExactly("nightly");

        CinderVolumes volumes = evs.cinder().volumes();
        assertThatExceptionOfType(ServiceException.class).isThrownBy(() -> volumes.delete(volumeId));
        volumes.delete(volumeId, o -> o.deleteSnapshots(true));
        volumes.waitUntilDeleted(volumeId);

        assertThat(snapshots.list()).isEmpty();
        assertThat(volumes.list()).isEmpty();
    }

    private CreateVolumeRequest.Builder request() {
        return CreateVolumeRequest.builder()
                .name("data")
                .availabilityZone(zone)
                .type(VolumeType.SSD)
                .sizeGb(20);
    }

    private Volume create(Consumer<CreateVolumeRequest.Builder> changes) {
        CreateVolumeRequest.Builder request = request();
        changes.accept(request);
        return evs.volumes().create(request.build()).await().get(0);
    }
}

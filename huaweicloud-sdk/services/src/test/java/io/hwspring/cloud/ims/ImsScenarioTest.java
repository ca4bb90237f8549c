package io.hwspring.cloud.ims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.hwspring.cloud.common.model.TagValues;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.evs.model.Volume;
import io.hwspring.cloud.evs.model.VolumeType;
import io.hwspring.cloud.ims.model.ContainerFormat;
import io.hwspring.cloud.ims.model.DiskFormat;
import io.hwspring.cloud.ims.model.Image;
import io.hwspring.cloud.ims.model.ImageEnvironment;
import io.hwspring.cloud.ims.model.ImageMember;
import io.hwspring.cloud.ims.model.ImageStatus;
import io.hwspring.cloud.ims.model.ImageTarget;
import io.hwspring.cloud.ims.model.ImageType;
import io.hwspring.cloud.ims.model.MemberStatus;
import io.hwspring.cloud.ims.model.OsType;
import io.hwspring.cloud.ims.model.OsVersion;
import io.hwspring.cloud.ims.model.Quota;
import io.hwspring.cloud.testing.Network;
import io.hwspring.cloud.testing.Scenario;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImsScenarioTest extends Scenario {

    private final ImsClient ims = emulated.cloud().ims();
    private final Images images = ims.images();

    ImsScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void imageIsImportedChangedAndDeleted() {
        OsVersion system = ims.osVersions().list().toList().get(0).versions().get(0);
        Job<Image> job = images.createFromFile(i -> i.name("base")
                .fileUrl("bucket:base.qcow2")
                .minDiskGb(40)
                .osVersion(system.name())
                .tags(Map.of("app.tier", "web")));
        Image image = job.await();
        String id = image.id();
        assertThat(image.status()).isEqualTo(ImageStatus.ACTIVE);
        assertThat(image.platform()).isEqualTo(system.platform());
        assertThat(image.tags()).isEqualTo(Map.of("app.tier", "web"));
        assertThat(image.extras()).isEmpty();
        assertThat(ims.jobs().get(job.id()).entities().imageName()).isEqualTo("base");
        assertThat(ims.jobs().follow(job.id()).await()).containsExactly(id);
        assertThat(ims.quotas().list()).extracting(Quota::used).containsExactly(1);

        images.update(
                id, i -> i.name("golden").description("first").maxRamMb(4096).extra("built_by", "ci"));
        Image changed =
                images.update(id, i -> i.description("second").clearMaxRamMb().deletionProtected(true));
        assertThat(changed.description()).isEqualTo("second");
        assertThat(changed.maxRamMb()).isNull();
        assertThat(changed.extras()).isEqualTo(Map.of("built_by", "ci"));
        assertThat(images.find("golden")).map(Image::id).contains(id);

        assertThatExceptionOfType(ForbiddenException.class).isThrownBy(() -> images.delete(id));
        images.update(id, i -> i.deletionProtected(false));
        images.delete(id, o -> o.deleteBackup(true));
        assertThat(images.list(f -> f.type(ImageType.PRIVATE))).isEmpty();
    }

    @Test
    void bothListsFindThePublicImages() {
        List<String> ids = images.list(f -> f.type(ImageType.PUBLIC)).pageSize(2).stream()
                .map(Image::id)
                .toList();

        assertThat(ids).contains(emulated.emulator().imageId()).hasSizeGreaterThan(2);
        assertThat(ims.glance().images().list().pageSize(2))
                .extracting(Image::id)
                .isEqualTo(ids);
    }

    @Test
    void volumesBecomeImages() {
        List<Volume> volumes = emulated.cloud()
                .evs()
                .volumes()
                .create(v -> v.availabilityZone(emulated.emulator().availabilityZone())
                        .type(VolumeType.SSD)
                        .sizeGb(40)
                        .count(2))
                .await();
        String first = volumes.get(0).id();
        String second = volumes.get(1).id();

        Image system = images.createFromVolume(i -> i.name("os").volumeId(first).osVersion("CentOS 7.9 64bit"))
                .await();
        List<Image> data = images.createDataImagesFromVolumes(r -> r.addDataImage(
                                i -> i.name("a").volumeId(first).tags(Map.of("k", "v")))
                        .addDataImage(i -> i.name("b").volumeId(second)))
                .await();

        assertThat(system.environment()).isEqualTo(ImageEnvironment.VIRTUAL_MACHINE);
        assertThat(data)
                .extracting(Image::name, Image::environment, Image::tags)
                .containsExactly(
                        tuple("a", ImageEnvironment.DATA_DISK, Map.of("k", "v")),
                        tuple("b", ImageEnvironment.DATA_DISK, Map.of()));
    }

    @Test
    void serverBecomesAnImage() {
        Network network = Network.create(emulated.cloud(), "web");
        String serverId = emulated.cloud()
                .ecs()
                .servers()
                .create(s -> s.name("web")
                        .imageId(emulated.emulator().imageId())
                        .flavorId(emulated.emulator().flavorId())
                        .vpcId(network.vpcId())
                        .addNic(n -> n.subnetId(network.subnetId()))
                        .rootVolume(r -> r.type(io.hwspring.cloud.ecs.model.VolumeType.SSD)))
                .await()
                .get(0)
                .id();

        Image system = images.createFromServer(i -> i.name("system").serverId(serverId))
                .await();
        Image whole = images.createWholeImageFromServer(
                        i -> i.name("whole").serverId(serverId).vaultId("vault"))
                .await();

        assertThat(system.dataOrigin()).isEqualTo("instance," + serverId);
        assertThat(system.osVersion())
                .isEqualTo(images.get(emulated.emulator().imageId()).osVersion());
        assertThat(whole.status()).isEqualTo(ImageStatus.ACTIVE);
    }

    @Test
    void filesBecomeDataImages() {
        Image quick = images.quickImport(i -> i.name("quick")
                        .fileUrl("bucket:disk.raw")
                        .minDiskGb(40)
                        .target(ImageTarget.DATA_DISK)
                        .osType(OsType.LINUX))
                .await();

        assertThat(images.list(f -> f.environment(ImageEnvironment.DATA_DISK)))
                .extracting(Image::id)
                .containsExactly(quick.id());
        assertThat(dataImage().environment()).isEqualTo(ImageEnvironment.DATA_DISK);
    }

    @Test
    void tagsAreTheSameThroughImsAndGlance() {
        String id = dataImage().id();

        images.addTags(id, Map.of("a", "1", "b", "2"));
        images.addTag(id, "c", "3");
        images.removeTags(id, "a");
        images.removeTag(id, "b");
        ims.glance().images().addTag(id, "plain");
        ims.glance().images().addTag(id, "gone");
        ims.glance().images().removeTag(id, "gone");

        assertThat(images.getTags(id))
                .isEqualTo(Map.of("c", "3", "plain", ""))
                .isEqualTo(images.get(id).tags());
        assertThat(images.listTags()).extracting(TagValues::key).containsExactlyInAnyOrder("c", "plain");
    }

    @Test
    void imageIsSharedAndUnshared() {
        String id = dataImage().id();
        GlanceMembers members = ims.glance().members();

        images.share(id, "p1").await();
        members.create(id, "p2");
        members.create(id, "p3");
        assertThat(members.list(id).pageSize(2)).extracting(ImageMember::id).containsExactly("p1", "p2", "p3");
        assertThat(members.find(id, "p1")).map(ImageMember::status).contains(MemberStatus.PENDING);

        images.unshare(id, "p1").await();
        members.delete(id, "p2");
        assertThat(members.list(id)).extracting(ImageMember::id).containsExactly("p3");
    }

    @Test
    void fileIsUploadedWithProgress(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("disk.raw"), new byte[200_000]);
        List<Long> progress = new ArrayList<>();
        GlanceImages glance = ims.glance().images();

        Image image = glance.createAndUpload(
                i -> i.name("own").diskFormat(DiskFormat.RAW).containerFormat(ContainerFormat.BARE),
                Upload.of(file).onProgress(progress::add));

        assertThat(progress).hasSizeGreaterThan(1).isSorted().endsWith(200_000L);
        assertThat(glance.waitUntil(image.id(), ImageStatus.ACTIVE).sizeBytes()).isEqualTo(200_000);
        assertThat(glance.update(image.id(), i -> i.name("renamed")).name()).isEqualTo("renamed");
        glance.delete(image.id());
        assertThat(glance.find("renamed")).isEmpty();
    }

    @Test
    void failedUploadLeavesNoImageEvenIfItWasProtected() {
        Upload truncated = Upload.of(new ByteArrayInputStream(new byte[5]), 10);

        assertThatExceptionOfType(HuaweiCloudException.class)
                .isThrownBy(() -> ims.glance()
                        .images()
                        .createAndUpload(
                                i -> i.name("own")
                                        .diskFormat(DiskFormat.RAW)
                                        .containerFormat(ContainerFormat.BARE)
                                        .deletionProtected(true),
                                truncated))
                .withMessageContaining("5 of 10 bytes");
        assertThat(images.list(f -> f.type(ImageType.PRIVATE))).isEmpty();
    }

    @Test
    void queuedImageIsFilledFromABucket() {
        Image queued = ims.glance().images().create(i -> i.name("later"));
        assertThat(queued.status()).isEqualTo(ImageStatus.QUEUED);

        assertThat(images.register(queued.id(), "bucket:disk.vhd").await().status())
                .isEqualTo(ImageStatus.ACTIVE);
    }

    private Image dataImage() {
        return images.createDataImageFromFile(
                        i -> i.name("data").fileUrl("bucket:data.vhd").minDiskGb(40))
                .await();
    }
}

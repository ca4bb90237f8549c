package io.hwspring.cloud.ims;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.ims.model.BackupService;
import io.hwspring.cloud.ims.model.ContainerFormat;
import io.hwspring.cloud.ims.model.DiskFormat;
import io.hwspring.cloud.ims.model.GlanceCreateImageRequest;
import io.hwspring.cloud.ims.model.PatchAction;
import io.hwspring.cloud.ims.model.PatchOperation;
import io.hwspring.cloud.testing.CannedCloud;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ImsWireTest {

    private static final Consumer<GlanceCreateImageRequest.Builder> RAW =
            image -> image.diskFormat(DiskFormat.RAW).containerFormat(ContainerFormat.BARE);

    @RegisterExtension
    final CannedCloud canned = new CannedCloud(builder -> builder.enterpriseProjectId("ep1"));

    private final Images images = canned.cloud().ims().images();
    private final GlanceImages glance = canned.cloud().ims().glance().images();

    @Test
    void updateBecomesAPatchInPlainJson() {
        canned.reply("{'id':'i1'}");

        images.update(
                "i1",
                i -> i.name("new")
                        .clearDescription()
                        .minRamMb(1024)
                        .maxRamMb(2048)
                        .supportsKvm(true)
                        .extra("a/b~c", "x")
                        .extra("old", null));

        assertThat(canned.last().path()).isEqualTo("/v2/cloudimages/i1");
        assertThat(canned.last().headers().get("Content-Type")).startsWith("application/json");
        assertThat(canned.last().json())
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .containsExactlyInAnyOrder(
                        json("{'op':'replace','path':'/name','value':'new'}"),
                        json("{'op':'remove','path':'/__description'}"),
                        json("{'op':'replace','path':'/min_ram','value':1024}"),
                        json("{'op':'add','path':'/max_ram','value':'2048'}"),
                        json("{'op':'add','path':'/__support_kvm','value':'true'}"),
                        json("{'op':'add','path':'/a~1b~0c','value':'x'}"),
                        json("{'op':'remove','path':'/old'}"));
    }

    @Test
    void glancePatchHasItsOwnMediaType() {
        canned.reply("{'id':'i1'}");

        glance.patch(
                "i1",
                PatchOperation.builder()
                        .action(PatchAction.REPLACE)
                        .path("/name")
                        .value("n")
                        .build());

        assertThat(canned.last().headers().get("Content-Type"))
                .isEqualTo("application/openstack-images-v2.1-json-patch");
        assertThat(canned.last().json()).isEqualTo(json("[{'op':'replace','path':'/name','value':'n'}]"));
    }

    @Test
    void updateWithoutChangesIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> images.update("i1", i -> {}))
                .withMessage("ims images.update: request changes nothing");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void deleteHasABodyOnlyWhenThereIsSomethingToSay() {
        canned.reply(204, "").reply(204, "").reply("{'job_id':'j1'}");

        images.delete("i1");
        assertThat(canned.last().body()).isEmpty();

        images.delete("i1", o -> o.deleteBackup(true));
        assertThat(canned.last().json()).isEqualTo(json("{'delete_backup':true}"));

        images.unshare("i1", "p1");
        assertThat(canned.last().method()).isEqualTo("DELETE");
        assertThat(canned.last().json()).isEqualTo(json("{'images':['i1'],'projects':['p1']}"));
    }

    @Test
    void answerToAnOfferNamesTheCallersProject() {
        canned.reply("{'job_id':'j1'}").reply("{'job_id':'j2'}").reply("{'member_id':'p1','status':'rejected'}");

        images.acceptShared("i1", o -> o.vaultId("v1"));
        assertThat(canned.last().json())
                .isEqualTo(json("{'images':['i1'],'project_id':'project1','status':'accepted','vault_id':'v1'}"));

        images.rejectShared(List.of("i1", "i2"));
        assertThat(canned.last().json())
                .isEqualTo(json("{'images':['i1','i2'],'project_id':'project1','status':'rejected'}"));

        canned.cloud().ims().glance().members().reject("i1", "p1");
        assertThat(canned.last().json()).isEqualTo(json("{'status':'rejected'}"));
    }

    @Test
    void newImagesNameTheirSourceAndTheConfiguredEnterpriseProject() {
        canned.otherwise(request -> new CannedCloud.Answer(200, "{\"job_id\":\"j1\"}"));

        images.createFromServer(i -> i.name("n").serverId("s1").tags(Map.of("k", "v")));
        images.createWholeImageFromServer(i -> i.name("n").serverId("s1").vaultId("v1"));
        images.createWholeImageFromBackup(i -> i.name("n").backupId("b1").backupService(BackupService.CBR));
        images.quickImport(i -> i.name("n").fileUrl("b:o").minDiskGb(40));

        String common = "{'name':'n','enterprise_project_id':'ep1',";
        assertThat(canned.sent())
                .extracting(CannedCloud.Sent::json)
                .containsExactly(
                        json(common + "'instance_id':'s1','image_tags':[{'key':'k','value':'v'}]}"),
                        json(common + "'instance_id':'s1','vault_id':'v1'}"),
                        json(common + "'backup_id':'b1','whole_image_type':'CBR'}"),
                        json(common + "'image_url':'b:o','min_disk':40}"));
    }

    @Test
    void exportNamesItsFileAsABucketUrl() {
        canned.reply("{'job_id':'j1'}");

        images.export("i1", e -> e.fileUrl("b:o").format(DiskFormat.VMDK));

        assertThat(canned.last().json()).isEqualTo(json("{'bucket_url':'b:o','file_format':'vmdk'}"));
    }

    @Test
    void registerReturnsTheImageEvenIfTheJobDoesNotNameIt() {
        canned.reply("{'job_id':'j1'}")
                .reply("{'status':'SUCCESS','entities':{}}")
                .reply("{'id':'i1'}");

        assertThat(images.register("i1", "b:o").await().id()).isEqualTo("i1");
        assertThat(canned.sent().get(0).json()).isEqualTo(json("{'image_url':'b:o'}"));
    }

    @Test
    void missingImageIsNotFoundAlthoughTheStatusIs400() {
        canned.reply(400, "{'error':{'code':'IMG.0027','message':'no such image'}}");

        assertThatExceptionOfType(NotFoundException.class).isThrownBy(() -> images.getTags("i1"));
    }

    @Test
    void filesAndStreamsAreSentAsTheyAre(@TempDir Path folder) throws IOException {
        byte[] bytes = {0, -1, 10, 13};
        Path file = Files.write(folder.resolve("disk"), bytes);
        List<Long> progress = new ArrayList<>();
        canned.otherwise(request -> new CannedCloud.Answer(204, ""));

        glance.upload("i1", file);
        glance.upload("i1", file, progress::add);
        glance.upload("i1", new ByteArrayInputStream(bytes));
        glance.upload("i1", new ByteArrayInputStream(bytes), progress::add);

        assertThat(progress).containsExactly(4L, 4L);
        assertThat(canned.sent()).hasSize(4).allSatisfy(sent -> {
            assertThat(sent.path()).isEqualTo("/v2/images/i1/file");
            assertThat(sent.headers().get("Content-Type")).isEqualTo("application/octet-stream");
            assertThat(sent.body()).isEqualTo(bytes);
        });
    }

    @Test
    void createAndUploadNeedsBothFormats() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> glance.createAndUpload(i -> i.diskFormat(DiskFormat.RAW), oneByte()))
                .withMessageContaining("containerFormat");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void imageThatCannotBeDiscardedIsNamedBesideTheUploadsFailure() {
        canned.reply("{'id':'i1'}").reply(409, "{'message':'busy'}").reply(403, "{'message':'denied'}");

        assertThatExceptionOfType(ConflictException.class)
                .isThrownBy(() -> glance.createAndUpload(RAW, oneByte()))
                .satisfies(failure -> assertThat(failure.getSuppressed())
                        .extracting(Throwable::getMessage)
                        .containsExactly("The image i1 is left behind"));
    }

    private static Upload oneByte() {
        return Upload.of(new ByteArrayInputStream(new byte[1]));
    }
}

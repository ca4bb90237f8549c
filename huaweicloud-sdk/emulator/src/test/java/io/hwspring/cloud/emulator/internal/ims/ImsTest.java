package io.hwspring.cloud.emulator.internal.ims;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Seeds;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ImsTest {

    private static final String IMAGES = "/v2/images";
    private static final String FILE =
            "{'name':'%s','image_url':'bucket:disk.qcow2','min_disk':40,'os_version':'Debian 11.1.0 64bit'}";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client ims = cloud.client("ims");

    @Test
    void publicImagesAreThereAndCannotBeChanged() {
        assertThat(ims.get("/v2/cloudimages?__imagetype=gold&__platform=Ubuntu")
                        .ok()
                        .each("images", "id"))
                .containsExactly(Seeds.IMAGE_ID);
        assertThat(ims.get(IMAGES + "?limit=1").ok().str("next")).contains("marker=" + Seeds.IMAGE_ID);
        assertThat(ims.get("/v1/cloudimages/os_version").ok().each("items", "platform"))
                .contains("Ubuntu", "Windows");
        ims.delete(IMAGES + "/" + Seeds.IMAGE_ID).expect(403);
        ims.get(IMAGES + "?__support_xen=true").expect(400);
    }

    @Test
    void anUploadIsCountedAndActivatesTheImage() {
        Response created = ims.post(IMAGES, "{'name':'own','disk_format':'qcow2','min_disk':1,'tags':['a']}")
                .expect(201);
        String image = IMAGES + "/" + created.str("id");
        assertThat(created.str("status")).isEqualTo("queued");
        Client binary = ims.withHeader("Content-Type", "application/octet-stream");
        byte[] content = "abc".getBytes(StandardCharsets.US_ASCII);
        ims.put(image + "/file", "{}").expect(415);

        binary.send("PUT", image + "/file", content).expect(204);

        // The checksum is a test vector of RFC 1321.
        assertThat(ims.get(image).ok().json().pick("status", "size", "checksum"))
                .isEqualTo(Obj.of("status", "active", "size", 3, "checksum", "900150983cd24fb0d6963f7d28e17f72"));
        binary.send("PUT", image + "/file", content).expect(409);
        assertThat(ims.get("/v1/cloudimages/quota").ok().integer("quotas.resources.0.used"))
                .isEqualTo(1);
        ims.delete(image).expect(204);
        ims.get(image).expect(404);
    }

    @Test
    void imsReplacesOnlyAPropertyThatIsThere() {
        String image = "/v2/cloudimages/" + queued();
        String patch = "[{'op':'%s','path':'/__description','value':'%s'}]";

        assertThat(ims.patch(image, patch, "replace", "one").expect(400).errorCode())
                .isEqualTo("IMG.0035");
        ims.patch(image, patch, "add", "one").ok();

        assertThat(ims.patch(image, patch, "replace", "two").ok().str("__description"))
                .isEqualTo("two");
    }

    @Test
    void aPatchAppliesWhollyOrNotAtAll() {
        String id = queued();
        Client glance = ims.withHeader("Content-Type", "application/openstack-images-v2.1-json-patch");
        String rename = "{'op':'replace','path':'/name','value':'renamed'}";
        ims.patch(IMAGES + "/" + id, "[" + rename + "]").expect(415);
        glance.patch(IMAGES + "/" + id, "[" + rename + ",{'op':'replace','path':'/status','value':'active'}]")
                .expect(403);
        assertThat(ims.get(IMAGES + "/" + id).str("name")).isEqualTo("own");

        assertThat(glance.patch(IMAGES + "/" + id, "[" + rename + "]").ok().str("name"))
                .isEqualTo("renamed");
        assertThat(ims.patch("/v2/cloudimages/" + id, "[{'op':'replace','path':'/protected','value':'true'}]")
                        .ok()
                        .at("protected"))
                .isEqualTo(true);
        ims.delete(IMAGES + "/" + id).expect(403);
    }

    @Test
    void jobsMakeImagesFromFiles() {
        String system = job(ims.post("/v2/cloudimages/action", FILE, "system")).str("entities.image_id");
        job(ims.post("/v2/cloudimages/quickimport/action", FILE, "quick"));
        job(ims.post("/v1/cloudimages/dataimages/action", FILE, "data"));
        job(ims.put("/v1/cloudimages/" + queued() + "/upload", "{'image_url':'bucket:disk.vhd'}"));
        cloud.emulator().failNextJob();
        assertThat(job(ims.post("/v2/cloudimages/action", FILE, "failed")).str("status"))
                .isEqualTo("FAIL");

        assertThat(ims.get(IMAGES + "/" + system).str("__platform")).isEqualTo("Debian");
        assertThat(names(ims, "__imagetype=private&status=active")).containsExactly("system", "quick", "data", "own");
        assertThat(names(ims, "virtual_env_type=DataImage")).containsExactly("data");
        assertThat(names(ims, "name=failed")).isEmpty();
        ims.post("/v2/cloudimages/action", "{'name':'x','image_url':'no bucket','min_disk':40}")
                .expect(400);
        ims.post("/v2/cloudimages/action", "{'name':'x','instance_id':'unknown'}")
                .expect(400);
        ims.post("/v1/cloudimages/" + system + "/file", "{'bucket_url':'b:o','file_format':'vhd'}")
                .expect(501);
    }

    @Test
    void dataImagesComeFromVolumes() {
        String volume = cloud.client("evs")
                .post("/v2/{project_id}/volumes", "{'volume':{'size':12}}")
                .ok()
                .str("volume.id");

        String id = job(ims.post(
                        "/v2/cloudimages/action", "{'data_images':[{'name':'data','volume_id':'%s'}]}", volume))
                .str("entities.sub_jobs_result.0.entities.image_id");

        assertThat(ims.get(IMAGES + "/" + id).ok().integer("min_disk")).isEqualTo(12);
    }

    @Test
    void glanceAndImsShareTags() {
        String id = queued();
        String tags = "/v2/{project_id}/images/" + id + "/tags";
        ims.post(tags, "{'tag':{'key':'env','value':'test'}}").ok();
        ims.post(tags + "/action", "{'action':'create','tags':[{'key':'team','value':'shop'}]}")
                .ok();
        ims.put(IMAGES + "/" + id + "/tags/plain").expect(204);
        assertThat(ims.get(IMAGES + "/" + id).strings("tags")).containsExactly("env=test", "team=shop", "plain");
        assertThat(names(ims, "tag=env.test")).containsExactly("own");

        ims.delete(IMAGES + "/" + id + "/tags/plain").expect(204);
        ims.delete(tags + "/team").expect(204);

        assertThat(ims.get(tags).ok().each("tags", "key")).containsExactly("env");
        assertThat(ims.get("/v2/{project_id}/images/tags").ok().strings("tags.0.values"))
                .containsExactly("test");
    }

    @Test
    void aMemberSeesASharedImageOnceItAccepts() {
        Client other = cloud.subProjectClient("ims", "shop");
        String id = queued();
        String members = IMAGES + "/" + id + "/members";
        String member = members + "/" + other.projectId();
        other.get(IMAGES + "/" + id).expect(404);

        ims.post(members, "{'member':'%s'}", other.projectId()).ok();
        assertThat(names(other, "__imagetype=shared")).isEmpty();
        ims.put(member, "{'status':'accepted'}").expect(403);
        other.put(member, "{'status':'accepted'}").ok();

        assertThat(names(other, "__imagetype=shared")).containsExactly("own");
        assertThat(ims.get(member).ok().str("status")).isEqualTo("accepted");
        other.delete(IMAGES + "/" + id).expect(403);
        ims.delete(member).expect(204);
        assertThat(ims.get(members).ok().objs("members")).isEmpty();
    }

    @Test
    void jobsShareImagesInBatches() {
        Client other = cloud.subProjectClient("ims", "shop");
        String id = queued();
        Obj batch = Obj.of("images", List.of(id), "projects", List.of(other.projectId()));

        assertThat(job(ims.post("/v1/cloudimages/members", batch)).str("entities.results.0.status"))
                .isEqualTo("success");
        other.put(
                        "/v1/cloudimages/members",
                        "{'images':['%s'],'project_id':'%s','status':'rejected'}",
                        id,
                        other.projectId())
                .ok();
        assertThat(ims.get(IMAGES + "/" + id + "/members").ok().each("members", "status"))
                .containsExactly("rejected");
        job(ims.delete("/v1/cloudimages/members", batch));
        other.get(IMAGES + "/" + id).expect(404);
    }

    private String queued() {
        return ims.post(IMAGES, "{'name':'own'}").ok().str("id");
    }

    private static List<String> names(Client client, String query) {
        return client.get("/v2/cloudimages?" + query).ok().each("images", "name");
    }

    private Response job(Response started) {
        return ims.get("/v1/{project_id}/jobs/" + started.ok().str("job_id")).ok();
    }
}

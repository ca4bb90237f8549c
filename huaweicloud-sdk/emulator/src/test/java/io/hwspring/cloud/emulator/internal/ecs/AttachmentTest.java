package io.hwspring.cloud.emulator.internal.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AttachmentTest {

    private static final String ATTACH = "{'volumeAttachment':{'volumeId':'%s'}}";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Compute compute = new Compute(cloud);
    private final Client ecs = compute.ecs;
    private final String id = compute.server();
    private final String server = Compute.SERVERS + "/" + id;
    private final String nova = Compute.NOVA + "/servers/" + id;

    @Test
    void aDiskAttachesAndDetaches() {
        String volume = compute.volume(false);
        compute.done(ecs.post(server + "/attachvolume", ATTACH, volume));

        assertThat(compute.volumeStatus(volume)).isEqualTo("in-use");
        assertThat(ecs.get(server + "/block_device").ok().each("volumeAttachments", "device"))
                .containsExactly("/dev/vda", "/dev/vdb");
        assertThat(ecs.get(server + "/block_device/" + volume).ok().integer("volumeAttachment.size"))
                .isEqualTo(10);
        assertThat(ecs.get(server + "/appendvolumequota").ok().integer("count")).isEqualTo(22);
        compute.evs.delete(Compute.VOLUMES + "/" + volume).expect(400);
        ecs.post(Compute.SERVERS + "/" + compute.server() + "/attachvolume", ATTACH, volume)
                .expect(400);

        compute.done(ecs.delete(server + "/detachvolume/" + volume));

        assertThat(compute.volumeStatus(volume)).isEqualTo("available");
        assertThat(ecs.get(server + "/os-volume_attachments").ok().objs("volumeAttachments"))
                .hasSize(1);
    }

    @Test
    void novaAttachesDisksToo() {
        String volume = compute.volume(false);
        String attachments = nova + "/os-volume_attachments";

        assertThat(ecs.post(attachments, ATTACH, volume).ok().str("volumeAttachment.device"))
                .isEqualTo("/dev/vdb");
        assertThat(ecs.get(attachments + "/" + volume).ok().str("volumeAttachment.serverId"))
                .isEqualTo(id);
        ecs.delete(attachments + "/" + volume + "?delete_flag=1").expect(202);
        assertThat(ecs.get(attachments).ok().each("volumeAttachments", "volumeId"))
                .doesNotContain(volume);
    }

    @Test
    void aFailedAttachLeavesTheDiskFree() {
        String volume = compute.volume(false);
        cloud.emulator().failNextJob();

        assertThat(compute.job(ecs.post(server + "/attachvolume", ATTACH, volume))
                        .str("status"))
                .isEqualTo("FAIL");
        assertThat(compute.volumeStatus(volume)).isEqualTo("available");
    }

    @Test
    void theSystemDiskLeavesOnlyAStoppedServer() {
        String root = compute.volumeIds().get(0);
        ecs.delete(server + "/detachvolume/" + root).expect(409);
        compute.done(compute.power("os-stop", id));
        compute.done(ecs.delete(server + "/detachvolume/" + root));

        assertThat(compute.job(compute.power("os-start", id)).str("fail_reason"))
                .contains("no system disk");
        compute.done(
                ecs.post(server + "/attachvolume", "{'volumeAttachment':{'volumeId':'%s','device':'/dev/sda'}}", root));
        compute.done(compute.power("os-start", id));
    }

    @Test
    void aSharedDiskOutlivesOneOfItsServers() {
        String volume = compute.volume(true);
        String other = compute.server();
        compute.done(ecs.post(
                "/v1/{project_id}/batchaction/attachvolumes/" + volume,
                "{'serverinfo':[{'server_id':'%s'},{'server_id':'%s'}]}",
                id,
                other));

        compute.done(ecs.post(Compute.SERVERS + "/delete", "{'delete_volume':true,'servers':[{'id':'%s'}]}", id));

        assertThat(compute.volumeStatus(volume)).isEqualTo("in-use");
        compute.done(ecs.post("/v1/{project_id}/batchaction/detachvolumes/" + volume, "{'serverinfo':['%s']}", other));
        assertThat(compute.volumeStatus(volume)).isEqualTo("available");
    }

    @Test
    void dataDisksStayUnlessMarkedToGoWithTheServer() {
        List<String> volumes = compute.evs
                .post(
                        "/v2.1/{project_id}/cloudvolumes",
                        "{'server_id':'%s','volume':{'count':2,'size':10,'volume_type':'SAS','availability_zone':'%s'}}",
                        id,
                        compute.zone)
                .ok()
                .strings("volume_ids");
        ecs.put(server + "/block_device/" + volumes.get(0), "{'block_device':{'delete_on_termination':true}}")
                .ok();

        compute.done(compute.delete(id));

        assertThat(compute.volumeIds()).containsExactly(volumes.get(1));
    }

    @Test
    void networkInterfacesComeAndGo() {
        String subnet = compute.newSubnet(compute.vpcId, 2);
        String port = compute.done(
                        ecs.post(server + "/nics", "{'nics':[{'subnet_id':'%s','ip_address':'10.0.2.9'}]}", subnet))
                .str("entities.sub_jobs.0.entities.nic_id");
        Response listed = ecs.get(server + "/os-interface").ok();
        assertThat(listed.str("interfaceAttachments.1.fixed_ips.0.ip_address")).isEqualTo("10.0.2.9");
        assertThat(ecs.get(server + "/os-interface_extension").ok().integer("attachableQuantity.free_nic"))
                .isEqualTo(10);
        ecs.post(server + "/nics/delete", "{'nics':[{'id':'%s'}]}", listed.str("interfaceAttachments.0.port_id"))
                .expect(400);
        ecs.post(server + "/nics", "{'nics':[{'subnet_id':'%s'}]}", compute.newSubnet(compute.newVpc(), 3))
                .expect(400);

        ecs.put(server + "/os-interface/" + port, "{'interface_attachment':{'delete_on_termination':false}}")
                .ok();
        compute.done(ecs.post(server + "/nics/delete", "{'nics':[{'id':'%s'}]}", port));
        assertThat(compute.vpc.get("/v2.0/ports/" + port).ok().str("port.device_id"))
                .isEmpty();

        ecs.post(nova + "/os-interface", "{'interfaceAttachment':{'port_id':'%s'}}", port)
                .ok();
        assertThat(ecs.get(nova + "/os-interface/" + port).ok().str("interfaceAttachment.net_id"))
                .isEqualTo(subnet);
        assertThat(ecs.get(nova + "/ips/" + compute.vpcId).ok().each(compute.vpcId, "addr"))
                .contains("10.0.2.9");
        ecs.delete(nova + "/os-interface/" + port).expect(202);
        assertThat(ecs.get(nova + "/os-interface").ok().objs("interfaceAttachments"))
                .hasSize(1);
    }

    @Test
    void aServerMovesToAnotherVpcWithItsEip() {
        String moving = compute.server(
                "publicip", Json.obj("{'eip':{'iptype':'5_bgp','bandwidth':{'size':5,'sharetype':'PER'}}}"));
        String vpcId = compute.newVpc();

        compute.done(ecs.post(
                Compute.SERVERS + "/" + moving + "/changevpc",
                "{'vpc_id':'%s','nic':{'subnet_id':'%s'}}",
                vpcId,
                compute.newSubnet(vpcId, 7)));

        assertThat(compute.show(moving).each("server.addresses." + vpcId, "OS-EXT-IPS:type"))
                .containsExactly("fixed", "floating");
        compute.done(ecs.post(Compute.SERVERS + "/delete", "{'delete_publicip':true,'servers':[{'id':'%s'}]}", moving));
        assertThat(compute.vpc.get("/v1/{project_id}/publicips").ok().objs("publicips"))
                .isEmpty();
    }

    @Test
    void aWholeImageBringsItsDataDisksToANewServer() {
        compute.done(ecs.post(server + "/attachvolume", ATTACH, compute.volume(false)));

        String system = compute.server("imageRef", imageBy("/v2/cloudimages/action"));
        String whole = compute.server("imageRef", imageBy("/v1/cloudimages/wholeimages/action"));

        assertThat(compute.evs
                        .get(Compute.VOLUMES + "/detail?server_id=" + system)
                        .each("volumes", "size"))
                .containsExactly("40");
        assertThat(compute.evs
                        .get(Compute.VOLUMES + "/detail?server_id=" + whole)
                        .each("volumes", "size"))
                .containsExactly("40", "10");
        assertThat(compute.show(whole).obj("server.metadata").str("metering.imagetype"))
                .isEqualTo("private");
    }

    private String imageBy(String path) {
        String job = compute.ims
                .post(path, "{'name':'golden','instance_id':'%s'}", id)
                .ok()
                .str("job_id");
        return compute.ims.get("/v1/{project_id}/jobs/" + job).ok().str("entities.image_id");
    }
}

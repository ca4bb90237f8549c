package io.hwspring.cloud.emulator.internal.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Seeds;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NovaTest {

    private static final String NOVA = Compute.NOVA;
    private static final String VERSION = "X-OpenStack-Nova-API-Version";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Compute compute = new Compute(cloud);
    private final Client ecs = compute.ecs;
    private final String id = ecs.post(
                    NOVA + "/servers",
                    "{'server':{'name':'web','imageRef':'%s','flavorRef':'s6.small.1','networks':[{'uuid':'%s'}]}}",
                    Seeds.IMAGE_ID,
                    compute.subnetId)
            .expect(202)
            .str("server.id");
    private final String server = NOVA + "/servers/" + id;

    @Test
    void aServerIsTheSameOnBothVersionsAndInEcs() {
        ecs.put(server, "{'server':{'name':'shop'}}").ok();

        assertThat(ecs.get("/v2/{project_id}/servers/detail?limit=3").ok().each("servers", "name"))
                .containsExactly("shop");
        assertThat(ecs.get(NOVA + "/servers?status=ACTIVE").ok().each("servers", "id"))
                .containsExactly(id);
        assertThat(compute.names("")).containsExactly("shop");
        assertThat(ecs.withHeader(VERSION, "2.47").get(server).ok().str("server.flavor.original_name"))
                .isEqualTo("s6.small.1");
        ecs.delete(server).expect(204);
        assertThat(ecs.get(server).expect(404).errorCode()).isEqualTo("itemNotFound");
        assertThat(compute.volumeIds()).isEmpty();
    }

    @Test
    void pagesFollowMarkers() {
        List<String> more = compute.create("count", 2).ok().strings("serverIds");

        assertThat(ecs.get(NOVA + "/servers?limit=2").ok().str("servers_links.0.href"))
                .contains("marker=" + more.get(0));
        assertThat(ecs.get(NOVA + "/servers?marker=" + more.get(0)).ok().each("servers", "id"))
                .containsExactly(more.get(1));
        assertThat(ecs.get(NOVA + "/servers?sort_key=display_name").ok().each("servers", "name"))
                .containsExactly("web-0002", "web-0001", "web");
    }

    @Test
    void aServerBootsFromAVolumeThatOutlivesIt() {
        String volume = compute.evs
                .post("/v2/{project_id}/volumes", "{'volume':{'size':40,'imageRef':'%s'}}", Seeds.IMAGE_ID)
                .ok()
                .str("volume.id");
        String boot = "{'server':{'name':'db','flavorRef':'s6.small.1','networks':[{'uuid':'%s'}],"
                + "'block_device_mapping_v2':[{'source_type':'volume','uuid':'%s','boot_index':'0'}]}}";
        ecs.post(NOVA + "/os-volumes_boot", boot, compute.subnetId, compute.volume(false))
                .expect(400);

        String booted = ecs.post(NOVA + "/os-volumes_boot", boot, compute.subnetId, volume)
                .ok()
                .str("server.id");
        assertThat(compute.volumeStatus(volume)).isEqualTo("in-use");
        ecs.post(NOVA + "/servers/" + booted + "/action", "{'forceDelete':null}")
                .ok();
        assertThat(compute.volumeStatus(volume)).isEqualTo("available");
    }

    @Test
    void actionsMoveTheStatus() {
        for (String step : List.of(
                "os-stop=SHUTOFF",
                "os-start=ACTIVE",
                "pause=PAUSED",
                "unpause=ACTIVE",
                "suspend=SUSPENDED",
                "resume=ACTIVE",
                "shelve=SHELVED",
                "shelveOffload=SHELVED_OFFLOADED",
                "unshelve=ACTIVE")) {
            String[] parts = step.split("=", 2);
            act("{'%s':null}", parts[0]).expect(202);
            assertThat(compute.status(id)).isEqualTo(parts[1]);
        }
        assertThat(act("{'os-start':null}").expect(409).errorCode()).isEqualTo("conflictingRequest");
        act("{'lock':null}").ok();
        act("{'reboot':{'type':'HARD'}}").expect(409);
        ecs.delete(server).expect(409);
        act("{'unlock':null}").ok();
        act("{'reboot':{'type':'HARD'}}").ok();
        act("{'os-getConsoleOutput':{}}").expect(501);

        String last = ecs.get(server + "/os-instance-actions").ok().str("instanceActions.0.request_id");
        assertThat(ecs.get(server + "/os-instance-actions/" + last).ok().str("instanceAction.action"))
                .isEqualTo("reboot");
    }

    @Test
    void aResizeIsConfirmedOrReverted() {
        act("{'resize':{'flavorRef':'s6.large.2'}}").ok();
        assertThat(compute.status(id)).isEqualTo("VERIFY_RESIZE");
        act("{'revertResize':null}").ok();
        assertThat(ecs.get(server).str("server.flavor.id")).isEqualTo("s6.small.1");

        act("{'resize':{'flavorRef':'s6.large.2'}}").ok();
        act("{'confirmResize':null}").expect(204);
        assertThat(ecs.get(server).str("server.flavor.id")).isEqualTo("s6.large.2");
        assertThat(compute.status(id)).isEqualTo("ACTIVE");
    }

    @Test
    void anImageOfTheServerCanRebuildIt() {
        String location = act("{'createImage':{'name':'golden','metadata':{'team':'shop'}}}")
                .expect(202)
                .header("Location");
        String imageId = location.substring(location.lastIndexOf('/') + 1);
        String image = NOVA + "/images/" + imageId;

        assertThat(ecs.get(image).ok().str("image.status")).isEqualTo("ACTIVE");
        assertThat(ecs.get(image + "/metadata").ok().str("metadata.team")).isEqualTo("shop");
        assertThat(ecs.get(NOVA + "/images/detail?name=golden").ok().each("images", "minDisk"))
                .containsExactly("40");
        act("{'rebuild':{'imageRef':'%s'}}", imageId).expect(202);
        assertThat(ecs.get(server).str("server.image.id")).isEqualTo(imageId);
        ecs.delete(image).expect(204);
        assertThat(ecs.get(NOVA + "/images").ok().each("images", "id"))
                .contains(Seeds.IMAGE_ID)
                .doesNotContain(imageId);
    }

    @Test
    void tagsNeedTheirMicroversion() {
        Client tags = ecs.withHeader(VERSION, "2.26");
        ecs.get(server + "/tags").expect(404);
        ecs.withHeader(VERSION, "2.99").get(server + "/tags").expect(406);

        tags.put(server + "/tags", "{'tags':['env=test','old']}").ok();
        tags.put(server + "/tags/new").expect(201);
        tags.get(server + "/tags/new").expect(204);
        tags.delete(server + "/tags/old").expect(204);
        assertThat(tags.get(server + "/tags").ok().strings("tags")).containsExactly("env=test", "new");
        assertThat(ecs.get(Compute.SERVERS + "/" + id + "/tags").str("tags.0.value"))
                .isEqualTo("test");
        tags.delete(server + "/tags").expect(204);
        tags.get(server + "/tags/new").expect(404);
    }

    @Test
    void metadataIsMergedByPostAndReplacedByPut() {
        String metadata = server + "/metadata";
        ecs.post(metadata, "{'metadata':{'a':'1'}}").ok();
        assertThat(ecs.post(metadata, "{'metadata':{'b':'2'}}")
                        .ok()
                        .obj("metadata")
                        .keys())
                .containsExactly("a", "b");
        ecs.put(metadata, "{'metadata':{'c':'3'}}").ok();
        ecs.put(metadata + "/d", "{'meta':{'other':'4'}}").expect(400);
        ecs.put(metadata + "/d", "{'meta':{'d':'4'}}").ok();
        assertThat(ecs.get(metadata + "/d").ok().str("meta.d")).isEqualTo("4");
        ecs.delete(metadata + "/c").expect(204);

        assertThat(ecs.get(metadata).ok().obj("metadata")).isEqualTo(Obj.of("d", "4"));
    }

    @Test
    void floatingIpsAreTheVpcsEips() {
        String pool = ecs.get(NOVA + "/os-floating-ip-pools").ok().str("floating_ip_pools.0.name");
        Obj ip = ecs.post(NOVA + "/os-floating-ips", "{'pool':'%s'}", pool).ok().obj("floating_ip");
        act("{'addFloatingIp':{'address':'%s'}}", ip.str("ip")).ok();

        assertThat(ecs.get(NOVA + "/os-floating-ips").ok().each("floating_ips", "instance_id"))
                .containsExactly(id);
        assertThat(ecs.get(server + "/ips").ok().each("addresses." + compute.vpcId, "addr"))
                .contains(ip.str("ip"));
        act("{'removeFloatingIp':{'address':'%s'}}", ip.str("ip")).ok();
        assertThat(compute.vpc.get("/v1/{project_id}/publicips/" + ip.id()).ok().str("publicip.status"))
                .isEqualTo("DOWN");
        ecs.delete(NOVA + "/os-floating-ips/" + ip.id()).expect(202);
        ecs.get(NOVA + "/os-floating-ips/" + ip.id()).expect(404);
    }

    @Test
    void securityGroupsAreTheVpcs() {
        String groups = NOVA + "/os-security-groups";
        String groupId =
                ecs.post(groups, "{'security_group':{'name':'ssh'}}").ok().str("security_group.id");
        String rule = ecs.post(
                        NOVA + "/os-security-group-rules",
                        "{'security_group_rule':{'parent_group_id':'%s','ip_protocol':'tcp','from_port':22,'to_port':'22','cidr':'10.0.0.0/8'}}",
                        groupId)
                .ok()
                .str("security_group_rule.id");
        ecs.put(groups + "/" + groupId, "{'security_group':{'name':'admin'}}").ok();
        assertThat(ecs.get(groups + "/" + groupId).ok().each("security_group.rules", "ip_range.cidr"))
                .contains("10.0.0.0/8");

        act("{'addSecurityGroup':{'name':'admin'}}").ok();
        assertThat(ecs.get(server).each("server.security_groups", "name")).containsExactly("default", "admin");
        ecs.delete(groups + "/" + groupId).expect(409);
        act("{'removeSecurityGroup':{'name':'admin'}}").ok();
        ecs.delete(NOVA + "/os-security-group-rules/" + rule).expect(202);
        ecs.delete(groups + "/" + groupId).expect(202);
        assertThat(ecs.get(groups).ok().each("security_groups", "name")).containsExactly("default");
    }

    @Test
    void aGeneratedPrivateKeyIsShownOnce() {
        String pairs = NOVA + "/os-keypairs";
        Obj made = ecs.post(pairs, "{'keypair':{'name':'made'}}").ok().obj("keypair");
        assertThat(made.str("private_key")).startsWith("-----BEGIN PRIVATE KEY-----");
        assertThat(made.str("public_key")).startsWith("ssh-rsa AAAAB3NzaC1yc2EAAAADAQAB");
        assertThat(ecs.get(pairs + "/made").ok().text()).doesNotContain("PRIVATE");

        // The Base64 is "abc", whose MD5 is a test vector of RFC 1321.
        assertThat(ecs.post(pairs, "{'keypair':{'name':'own','public_key':'ssh-rsa YWJj me'}}")
                        .ok()
                        .str("keypair.fingerprint"))
                .isEqualTo("90:01:50:98:3c:d2:4f:b0:d6:96:3f:7d:28:e1:7f:72");
        ecs.post(pairs, "{'keypair':{'name':'own','public_key':'ssh-rsa YWJj'}}")
                .expect(409);
        ecs.post(pairs, "{'keypair':{'name':'bad','public_key':'ssh-rsa !'}}").expect(400);
        assertThat(compute.show(compute.server("key_name", "own")).str("server.key_name"))
                .isEqualTo("own");
        ecs.delete(pairs + "/made").expect(202);
        assertThat(ecs.get(pairs).ok().each("keypairs", "keypair.name")).containsExactly("own");
    }

    @Test
    void flavorsZonesAndLimitsAreListed() {
        assertThat(ecs.get(NOVA + "/flavors?minRam=16384").ok().each("flavors", "id"))
                .containsExactly("c7.2xlarge.2", "m7.large.8");
        assertThat(ecs.get(NOVA + "/flavors/detail?limit=1").ok().at("flavors.0.vcpus"))
                .isEqualTo(1);
        assertThat(ecs.get(NOVA + "/flavors/s6.large.4").ok().integer("flavor.ram"))
                .isEqualTo(8192);
        assertThat(ecs.get(NOVA + "/flavors/s6.large.4/os-extra_specs").ok().str("extra_specs.ecs:generation"))
                .isEqualTo("s6");
        assertThat(ecs.get(NOVA + "/os-availability-zone").ok().each("availabilityZoneInfo", "zoneName"))
                .contains(compute.zone);
        assertThat(ecs.get(NOVA + "/limits").ok().integer("limits.absolute.totalInstancesUsed"))
                .isEqualTo(1);
        assertThat(ecs.get(NOVA + "/os-quota-sets/{project_id}/defaults").ok().str("quota_set.id"))
                .isEqualTo(ecs.projectId());
        ecs.get(NOVA + "/os-quota-sets/unknown").expect(404);
    }

    @Test
    void serverGroupsAreThoseOfEcs() {
        String groups = NOVA + "/os-server-groups";
        String groupId = ecs.post(groups, "{'server_group':{'name':'apart','policies':['anti-affinity']}}")
                .ok()
                .str("server_group.id");

        assertThat(ecs.get(Compute.SERVERS + "/os-server-groups").ok().objs("server_groups"))
                .containsExactly(ecs.get(groups + "/" + groupId).ok().obj("server_group"));
        ecs.delete(groups + "/" + groupId).expect(204);
        ecs.get(groups + "/" + groupId).expect(404);
    }

    private Response act(String body, Object... arguments) {
        return ecs.post(server + "/action", body, arguments);
    }
}

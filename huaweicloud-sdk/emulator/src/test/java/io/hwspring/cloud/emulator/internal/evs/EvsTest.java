package io.hwspring.cloud.emulator.internal.evs;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Seeds;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EvsTest {

    private static final String CREATE = "/v2.1/{project_id}/cloudvolumes";
    private static final String ROOT = "/v2/{project_id}";
    private static final String VOLUMES = ROOT + "/cloudvolumes";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client evs = cloud.client("evs");

    @Test
    void aVolumeIsMadeGrownAndDeletedByJobs() {
        cloud.emulator().jobDuration(Duration.ofMinutes(1));
        Response created = evs.post(CREATE, request()).expect(202);
        String volume = VOLUMES + "/" + created.str("volume_ids.0");
        assertThat(evs.get(volume).ok().str("volume.status")).isEqualTo("creating");
        evs.delete(volume).expect(400);
        cloud.emulator().advanceClock(Duration.ofMinutes(1));
        cloud.emulator().jobDuration(Duration.ZERO);
        assertThat(job(created).str("entities.volume_id")).isEqualTo(created.str("volume_ids.0"));

        assertThat(evs.put(volume, "{'volume':{'name':'logs'}}").ok().str("name"))
                .isEqualTo("logs");
        evs.post(volume + "/action", "{'os-extend':{'new_size':10}}").expect(400);
        assertThat(job(evs.post(volume + "/action", "{'os-extend':{'new_size':20}}"))
                        .str("status"))
                .isEqualTo("SUCCESS");
        assertThat(evs.get(volume).integer("volume.size")).isEqualTo(20);
        assertThat(job(evs.delete(volume)).str("status")).isEqualTo("SUCCESS");
        evs.get(volume).expect(404);
    }

    @Test
    void badDescriptionsAndFailedJobsLeaveNoVolume() {
        for (String field : List.of("volume_type", "availability_zone", "imageRef", "snapshot_id")) {
            evs.post(CREATE, request(field, "unknown")).expect(400);
        }
        evs.post(CREATE, request("size", 9)).expect(400);
        evs.post(CREATE, request("imageRef", Seeds.IMAGE_ID)).expect(400);
        evs.post(CREATE, request().set("server_id", "unknown")).expect(400);
        evs.post(CREATE, request("backup_id", "b")).expect(501);
        cloud.emulator().failNextJob();

        assertThat(job(evs.post(VOLUMES, request("count", 2))).each("entities.sub_jobs", "status"))
                .containsExactly("FAIL", "FAIL");
        assertThat(names("")).isEmpty();
    }

    @Test
    void aClientTokenReplaysTheFirstReply() {
        Client once = evs.withHeader("X-Client-Token", Ids.uuid());
        Obj first = once.post(CREATE, request()).ok().json();

        assertThat(once.post(CREATE, request()).ok().json()).isEqualTo(first);
        assertThat(names("")).hasSize(1);
    }

    @Test
    void listsPageByOffsetOrMarker() {
        List<String> ids = evs.post(CREATE, request("count", 3)).ok().strings("volume_ids");

        assertThat(names("offset=1&limit=1")).containsExactly("data-0002");
        assertThat(names("marker=" + ids.get(1))).containsExactly("data-0003");
        assertThat(names("ids=%5B%22" + ids.get(0) + "%22%5D")).containsExactly("data-0001");
        assertThat(names("sort_key=name&limit=1")).containsExactly("data-0003");
        Response page = evs.get(VOLUMES + "/detail?offset=1&limit=1");
        assertThat(page.integer("count")).isEqualTo(3);
        assertThat(page.str("volumes_links.0.href"))
                .contains("marker=" + ids.get(1))
                .doesNotContain("offset");
        evs.get(VOLUMES + "/detail?dedicated_storage_id=x").expect(400);
    }

    @Test
    void aPrePaidVolumeWaitsForPaymentAndEndsByUnsubscribing() {
        Obj terms = Obj.of("chargingMode", "prePaid", "periodType", "month", "periodNum", 1);
        assertThat(evs.post(CREATE, request().set("bssParam", terms)).ok().str("order_id"))
                .isNotBlank();
        assertThat(names("")).isEmpty();

        String id = evs.post(CREATE, request().set("bssParam", terms.set("isAutoPay", "true")))
                .ok()
                .str("volume_ids.0");
        evs.delete(VOLUMES + "/" + id).expect(400);
        evs.post(CREATE + "/" + id + "/action", "{'os-extend':{'new_size':30}}").ok();
        assertThat(evs.get(VOLUMES + "/" + id).integer("volume.size")).isEqualTo(10);
        assertThat(evs.post(VOLUMES + "/unsubscribe", "{'volume_ids':['%s']}", id)
                        .ok()
                        .str("items.0.results.0.result"))
                .isEqualTo("SUCCESS");
        assertThat(names("")).isEmpty();
    }

    @Test
    void onlySomeTypesTakeProvisionedIops() {
        String qos = "{'qos_modify':{'iops':4000}}";
        String id = volume("volume_type", "GPSSD2", "iops", 3000, "throughput", 125);

        evs.put("/v5/{project_id}/cloudvolumes/" + id + "/qos", qos).ok();

        assertThat(evs.get(VOLUMES + "/" + id).integer("volume.iops.total_val")).isEqualTo(4000);
        evs.put("/v5/{project_id}/cloudvolumes/" + volume() + "/qos", qos).expect(400);
    }

    @Test
    void volumesAreFoundByTheirTags() {
        String id = volume("tags", Obj.of("env", "test"));
        volume();
        evs.post(VOLUMES + "/" + id + "/tags/action", "{'action':'create','tags':[{'key':'team','value':'shop'}]}")
                .ok();

        assertThat(evs.get(VOLUMES + "/" + id + "/tags").ok().each("tags", "key"))
                .containsExactly("env", "team");
        assertThat(evs.get(VOLUMES + "/tags").ok().strings("tags.team")).containsExactly("shop");
        assertThat(evs.post(
                                VOLUMES + "/resource_instances/action",
                                "{'action':'filter','tags':[{'key':'env','values':['test']}]}")
                        .ok()
                        .each("resources", "resource_id"))
                .containsExactly(id);
    }

    @Test
    void aSnapshotRollsBackItsVolumeAndSeedsOthers() {
        String id = volume("size", 15);
        String snapshotId = evs.post(ROOT + "/cloudsnapshots", "{'snapshot':{'volume_id':'%s','name':'before'}}", id)
                .ok()
                .str("snapshot.id");
        String snapshot = ROOT + "/cloudsnapshots/" + snapshotId;
        evs.put(snapshot, "{'snapshot':{'name':'monday'}}").ok();
        assertThat(evs.get(snapshot).ok().str("snapshot.status")).isEqualTo("available");
        assertThat(evs.get(ROOT + "/cloudsnapshots/detail?volume_id=" + id).ok().integer("count"))
                .isEqualTo(1);
        assertThat(evs.get(ROOT + "/snapshots/detail").ok().each("snapshots", "name"))
                .containsExactly("monday");
        assertThat(evs.post(ROOT + "/snapshots/" + snapshotId + "/metadata", "{'metadata':{'a':'1'}}")
                        .ok()
                        .str("metadata.a"))
                .isEqualTo("1");

        String copy = volume("snapshot_id", snapshotId, "size", null);
        assertThat(evs.get(VOLUMES + "/" + copy).integer("volume.size")).isEqualTo(15);
        evs.post(snapshot + "/rollback", "{'rollback':{'volume_id':'%s'}}", copy)
                .expect(400);
        evs.post(snapshot + "/rollback", "{'rollback':{'volume_id':'%s'}}", id).expect(202);
        evs.delete(snapshot).expect(202);
        assertThat(evs.get(ROOT + "/snapshots").ok().objs("snapshots")).isEmpty();
    }

    @Test
    void cinderServesTheSameVolumes() {
        String id = evs.post(ROOT + "/volumes", "{'volume':{'name':'data','size':1}}")
                .expect(202)
                .str("volume.id");
        String volume = ROOT + "/volumes/" + id;
        evs.put(volume, "{'volume':{'display_name':'logs'}}").ok();
        evs.post(volume + "/action", "{'os-extend':{'new_size':12}}").expect(202);
        evs.post(volume + "/action", "{'os-set_bootable':{'bootable':true}}").expect(200);
        evs.post(volume + "/action", "{'os-update_readonly_flag':{'readonly':true}}")
                .expect(202);

        assertThat(evs.get(volume).ok().obj("volume").pick("size", "bootable"))
                .isEqualTo(Obj.of("size", 12, "bootable", "true"));
        assertThat(evs.get(volume + "/metadata/readonly").ok().str("meta.readonly"))
                .isEqualTo("True");
        assertThat(evs.get(ROOT + "/volumes").ok().each("volumes", "id")).containsExactly(id);
        assertThat(names("")).containsExactly("logs");
        String image = evs.post(volume + "/action", "{'os-volume_upload_image':{'image_name':'logs'}}")
                .ok()
                .str("os-volume_upload_image.image_id");
        assertThat(cloud.client("ims").get("/v2/images/" + image).ok().integer("min_disk"))
                .isEqualTo(12);

        evs.post(ROOT + "/snapshots", "{'snapshot':{'volume_id':'%s'}}", id).expect(202);
        assertThat(evs.delete(volume).expect(400).errorCode()).isEqualTo("badRequest");
        evs.delete(volume + "?cascade=true").expect(202);
        assertThat(evs.get(ROOT + "/volumes/detail").ok().objs("volumes")).isEmpty();
        assertThat(evs.get(ROOT + "/snapshots").ok().objs("snapshots")).isEmpty();
    }

    @Test
    void volumesAndSnapshotsKeepMetadata() {
        String id = volume();
        String snapshot = evs.post(ROOT + "/snapshots", "{'snapshot':{'volume_id':'%s'}}", id)
                .ok()
                .str("snapshot.id");
        for (String owner : List.of("/volumes/" + id, "/snapshots/" + snapshot)) {
            String metadata = ROOT + owner + "/metadata";
            evs.put(metadata, "{'metadata':{'a':'1'}}").ok();
            evs.post(metadata, "{'metadata':{'b':'2'}}").ok();
            evs.put(metadata + "/c", "{'meta':{'c':'3'}}").ok();
            evs.delete(metadata + "/a").expect(200);

            assertThat(evs.get(metadata).ok().obj("metadata")).isEqualTo(Obj.of("b", "2", "c", "3"));
            evs.get(metadata + "/a").expect(404);
        }
    }

    @Test
    void aTransferMovesAVolumeToTheProjectWithTheKey() {
        String transfers = ROOT + "/os-volume-transfer";
        String id = volume();
        String offer = "{'transfer':{'name':'gift','volume_id':'%s'}}";
        evs.delete(transfers + "/" + evs.post(transfers, offer, id).ok().str("transfer.id"))
                .expect(202);
        Obj transfer = evs.post(transfers, offer, id).ok().obj("transfer");
        assertThat(evs.get(transfers).ok().each("transfers", "id")).containsExactly(transfer.id());
        assertThat(evs.get(transfers + "/detail").ok().text()).doesNotContain("auth_key");
        assertThat(evs.get(transfers + "/" + transfer.id()).ok().str("transfer.volume_id"))
                .isEqualTo(id);
        evs.delete(VOLUMES + "/" + id).expect(400);

        Client taker = cloud.subProjectClient("evs", "shop");
        taker.post(transfers + "/" + transfer.id() + "/accept", "{'accept':{'auth_key':'wrong'}}")
                .expect(400);
        taker.post(
                        transfers + "/" + transfer.id() + "/accept",
                        transfer.pick("auth_key").in("accept"))
                .ok();

        assertThat(taker.get(VOLUMES + "/" + id).ok().str("volume.status")).isEqualTo("available");
        assertThat(names("")).isEmpty();
    }

    @Test
    void typesZonesAndQuotasAreListed() {
        volume("size", 25);
        Obj type = evs.get(ROOT + "/types").ok().obj("volume_types.0");

        assertThat(evs.get(ROOT + "/types/" + type.id()).ok().obj("volume_type"))
                .isEqualTo(type);
        assertThat(evs.get(ROOT + "/os-availability-zone").ok().objs("availabilityZoneInfo"))
                .hasSize(3);
        assertThat(evs.get(ROOT + "/os-quota-sets/{project_id}?usage=True")
                        .ok()
                        .integer("quota_set.gigabytes_SSD.in_use"))
                .isEqualTo(25);
    }

    private Obj request(Object... fields) {
        return Obj.of(
                        "name",
                        "data",
                        "size",
                        10,
                        "volume_type",
                        "SSD",
                        "availability_zone",
                        cloud.emulator().region() + "a")
                .set(fields)
                .in("volume");
    }

    private String volume(Object... fields) {
        return evs.post(CREATE, request(fields)).ok().str("volume_ids.0");
    }

    private List<String> names(String query) {
        return evs.get(VOLUMES + "/detail?" + query).ok().each("volumes", "name");
    }

    private Response job(Response started) {
        return evs.get("/v1/{project_id}/jobs/" + started.ok().str("job_id")).ok();
    }
}

package io.hwspring.cloud.emulator.internal.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Network;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Seeds;
import java.util.List;

/** A network to put servers in, and short ways to make and read them. */
final class Compute {

    static final String SERVERS = "/v1/{project_id}/cloudservers";
    static final String NOVA = "/v2.1/{project_id}";
    static final String VOLUMES = "/v2/{project_id}/cloudvolumes";

    final Client ecs;
    final Client evs;
    final Client vpc;
    final Client ims;
    final String zone;
    final String vpcId;
    final String subnetId;

    Compute(TestCloud cloud) {
        ecs = cloud.client("ecs");
        evs = cloud.client("evs");
        vpc = cloud.client("vpc");
        ims = cloud.client("ims");
        zone = cloud.emulator().region() + "a";
        vpcId = newVpc();
        subnetId = newSubnet(vpcId, 1);
    }

    String newVpc() {
        return new Network(vpc).newVpc();
    }

    String newSubnet(String inVpc, int octet) {
        return new Network(vpc).newSubnet(inVpc, "10.0." + octet + ".0/24").str("id");
    }

    /** The least that a create call needs, and these fields. */
    Obj request(Object... fields) {
        return Obj.of("name", "web", "imageRef", Seeds.IMAGE_ID, "flavorRef", Seeds.FLAVOR_ID, "vpcid", vpcId)
                .set("nics", List.of(Obj.of("subnet_id", subnetId)), "root_volume", Obj.of("volumetype", "SSD"))
                .set(fields)
                .in("server");
    }

    Response create(Object... fields) {
        return ecs.post("/v1.1/{project_id}/cloudservers", request(fields));
    }

    String server(Object... fields) {
        return create(fields).ok().str("serverIds.0");
    }

    String volume(boolean shared) {
        return evs.post(
                        "/v2.1/{project_id}/cloudvolumes",
                        "{'volume':{'size':10,'volume_type':'SAS','availability_zone':'%s','multiattach':%s}}",
                        zone,
                        shared)
                .ok()
                .str("volume_ids.0");
    }

    Response show(String id) {
        return ecs.get(SERVERS + "/" + id);
    }

    String status(String id) {
        return show(id).ok().str("server.status");
    }

    List<String> names(String query) {
        return ecs.get(SERVERS + "/detail?" + query).ok().each("servers", "name");
    }

    List<String> volumeIds() {
        return evs.get(VOLUMES + "/detail").ok().each("volumes", "id");
    }

    String volumeStatus(String id) {
        return evs.get(VOLUMES + "/" + id).ok().str("volume.status");
    }

    List<String> serverPorts() {
        return vpc.get("/v2.0/ports?device_owner=compute:" + zone).ok().each("ports", "device_id");
    }

    Response job(Response started) {
        return ecs.get("/v1/{project_id}/jobs/" + started.ok().str("job_id")).ok();
    }

    Response done(Response started) {
        Response job = job(started);
        assertThat(job.str("status")).as("%s", job).isEqualTo("SUCCESS");
        return job;
    }

    Response power(String action, String id) {
        return ecs.post(SERVERS + "/action", "{'%s':{'type':'SOFT','servers':[{'id':'%s'}]}}", action, id);
    }

    Response delete(String id) {
        return ecs.post(SERVERS + "/delete", "{'servers':[{'id':'%s'}]}", id);
    }
}

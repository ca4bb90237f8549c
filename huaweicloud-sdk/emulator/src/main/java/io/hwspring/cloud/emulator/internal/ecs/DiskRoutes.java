package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;

/** Attaching and detaching volumes, in ECS and Nova. */
final class DiskRoutes {

    private static final String NOVA = NovaServers.SERVER + "/os-volume_attachments";
    private static final String DEVICE = CloudServers.SERVER + "/block_device/{volume_id}";

    private DiskRoutes() {}

    static void register(Routes api) {
        api.post(CloudServers.SERVER + "/attachvolume", call -> {
                    Obj given = call.body("volumeAttachment");
                    return attach(
                            call,
                            given.str("volumeId"),
                            List.of(given.pick("device").set("server_id", call.path("server_id"))));
                })
                .action("attachVolume");
        api.post(
                        "/v1/{project_id}/batchaction/attachvolumes/{volume_id}",
                        call -> attach(call, call.path("volume_id"), call.body().objs("serverinfo")))
                .action("attachVolume");
        // Nothing holds a disk here, so a forced detach is the same as a plain one.
        api.delete(
                        CloudServers.SERVER + "/detachvolume/{volume_id}",
                        call -> detach(call, List.of(call.path("server_id"))))
                .query("delete_flag")
                .action("detachVolume");
        api.post(
                        "/v1/{project_id}/batchaction/detachvolumes/{volume_id}",
                        call -> detach(call, call.body().strings("serverinfo")))
                .action("detachVolume");
        api.list(CloudServers.SERVER + "/block_device", "volumeAttachments", DiskRoutes::entries)
                .view(DiskRoutes::blockDevice)
                .finish((call, reply) -> reply.set("attachableQuantity", room(EcsState.server(call))));
        api.get(DEVICE, call -> blockDevice(call, entry(call)).in("volumeAttachment"));
        api.command(
                "PUT",
                DEVICE,
                200,
                call -> entry(call)
                        .set(
                                "delete_on_termination",
                                String.valueOf(call.body("block_device").bool("delete_on_termination"))));
        api.get(
                CloudServers.SERVER + "/appendvolumequota",
                call -> room(EcsState.server(call)).rename("free_disk", "count"));
        api.list(CloudServers.SERVER + "/os-volume_attachments", "volumeAttachments", DiskRoutes::entries)
                .view(DiskRoutes::attachment);
        api.list(NOVA, "volumeAttachments", DiskRoutes::entries).view(DiskRoutes::attachment);
        api.get(NOVA + "/{volume_id}", call -> attachment(call, entry(call)).in("volumeAttachment"));
        api.post(NOVA, DiskRoutes::novaAttach).action("attachVolume");
        api.command("DELETE", NOVA + "/{volume_id}", 202, DiskRoutes::novaDetach)
                .query("delete_flag")
                .action("detachVolume");
    }

    static Obj room(Obj server) {
        int free = Disks.MAX - Disks.of(server).size();
        return Obj.of("free_scsi", free, "free_blk", free, "free_disk", free);
    }

    private static Object attach(Call call, String volumeId, List<Obj> targets) {
        EcsState ecs = EcsState.of(call);
        Obj volume = ecs.disks.volume(volumeId);
        if (targets.isEmpty() || (targets.size() > 1 && !volume.bool("multiattach"))) {
            throw ApiError.badRequest("Name one server, or several for a shared volume");
        }
        Job job = call.startJob("attachVolume");
        for (Obj target : targets) {
            String serverId = target.str("server_id");
            String device = target.str("device", "");
            ecs.disks.admit(Transition.requireIdle(ecs.servers.get(serverId), Transition.STEADY), volume, device);
            job.subJob("attachSingleVolume")
                    .entities("server_id", serverId)
                    .onSuccess(
                            () -> ecs.disks.plug(ecs.servers.get(serverId), ecs.disks.volume(volumeId), device, false));
        }
        return CloudServers.isDryRun(call) ? dryRun(call) : begin(ecs, job, volume, "attaching");
    }

    private static Reply dryRun(Call call) {
        call.world().jobs().discardFresh();
        return Reply.empty(202);
    }

    private static Obj detach(Call call, List<String> serverIds) {
        EcsState ecs = EcsState.of(call);
        String volumeId = call.path("volume_id");
        if (serverIds.isEmpty()) {
            throw ApiError.badRequest("'serverinfo' must name at least one server");
        }
        serverIds.forEach(id -> ecs.disks.checkDetach(ecs.servers.get(id), volumeId));
        Obj volume = ecs.disks.volume(volumeId);
        Job job = call.startJob("detachVolume");
        serverIds.forEach(id -> job.subJob("detachSingleVolume")
                .entities("server_id", id)
                .onSuccess(() -> ecs.disks.detach(id, volume)));
        return begin(ecs, job, volume, "detaching");
    }

    private static Obj begin(EcsState ecs, Job job, Obj volume, String status) {
        volume.set("status", status);
        return Obj.of("job_id", job.onFailure(() -> ecs.disks.settle(volume)).id());
    }

    private static Obj novaAttach(Call call) {
        Disks disks = EcsState.of(call).disks;
        Obj server = Transition.requireIdle(EcsState.server(call), Transition.STEADY);
        Obj given = call.body("volumeAttachment");
        Obj volume = disks.volume(given.str("volumeId"));
        Obj entry = disks.plug(server, volume, disks.admit(server, volume, given.str("device", "")), false);
        volume.set("status", "attaching");
        call.later(() -> disks.settle(volume));
        return attachment(call, entry).in("volumeAttachment");
    }

    private static void novaDetach(Call call) {
        Disks disks = EcsState.of(call).disks;
        Obj server = EcsState.server(call);
        disks.checkDetach(server, call.path("volume_id"));
        Obj volume = disks.volume(call.path("volume_id")).set("status", "detaching");
        call.later(() -> disks.detach(server.id(), volume));
    }

    private static List<Obj> entries(Call call) {
        return Disks.of(EcsState.server(call));
    }

    private static Obj entry(Call call) {
        return Disks.entry(EcsState.server(call), call.path("volume_id"));
    }

    private static Obj attachment(Call call, Obj entry) {
        return entry.pick("id", "device").set("volumeId", entry.id(), "serverId", call.path("server_id"));
    }

    private static Obj blockDevice(Call call, Obj entry) {
        Obj volume = EcsState.of(call).disks.volume(entry.id());
        return attachment(call, entry)
                .merge(entry.take("bootIndex:int"))
                .set(
                        "size",
                        volume.get("size"),
                        "bus",
                        volume.obj("metadata").is("hw:passthrough", true) ? "scsi" : "virtio");
    }
}

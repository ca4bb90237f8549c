package io.hwspring.cloud.emulator.internal.evs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Metadata;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;

/** Snapshots, which EVS and Cinder serve alike. */
final class Snapshots {

    private static final String BOTH = "/v2/{project_id}/cloudsnapshots|snapshots";
    private static final Paging PAGING =
            Paging.offset(1000, 1000).or(Paging.marker(1000, 1000)).links();

    private Snapshots() {}

    static void register(Routes api) {
        api.post(BOTH, Snapshots::create).status(202).action("createSnapshot");
        list(api, "/v2/{project_id}/snapshots").paging(PAGING);
        list(api, "/v2/{project_id}/snapshots/detail").paging(PAGING);
        list(api, "/v2/{project_id}/cloudsnapshots/detail")
                .filters("id")
                .filter(
                        "availability_zone",
                        (snapshot, zone) -> volumeOf(snapshot).is("availability_zone", zone))
                .filter("service_type", (snapshot, type) -> volumeOf(snapshot).is("service_type", type))
                .filter(
                        "enterprise_project_id",
                        (snapshot, id) -> id.equals("all_granted_eps")
                                || volumeOf(snapshot).is("enterprise_project_id", id))
                .paging(PAGING.total("count"))
                .view((call, snapshot) -> snapshot.copy().set("service_type", "EVS"));
        api.get(BOTH + "/{snapshot_id}", call -> of(call).copy().in("snapshot"));
        api.put(
                        BOTH + "/{snapshot_id}",
                        call -> of(call).merge(naming(call.body("snapshot")))
                                .set("updated_at", call.now(Times.MICROS))
                                .copy()
                                .in("snapshot"))
                .action("updateSnapshot");
        api.command("DELETE", BOTH + "/{snapshot_id}", 202, call -> {
                    Table snapshots = EvsState.of(call).snapshots;
                    Obj snapshot = EvsState.requireStatus(of(call), "available").set("status", "deleting");
                    call.later(() -> snapshots.remove(snapshot.id()));
                })
                .action("deleteSnapshot");
        api.post("/v2/{project_id}/cloudsnapshots/{snapshot_id}/rollback", Snapshots::rollBack)
                .status(202)
                .action("rollbackSnapshot");
        Metadata.register(api, "/v2/{project_id}/snapshots/{snapshot_id}", Snapshots::of, 200);
    }

    /** The name and description, which Cinder also takes under their older keys. */
    static Obj naming(Obj given) {
        return given.take("display_name", "display_description")
                .rename("display_name", "name")
                .rename("display_description", "description")
                .merge(given.take("name", "description"));
    }

    private static Listing list(Routes api, String path) {
        return api.list(path, "snapshots", call -> EvsState.of(call).snapshots).filters("status", "volume_id", "name");
    }

    private static Obj create(Call call) {
        EvsState evs = EvsState.of(call);
        Obj given = call.body("snapshot");
        Obj volume = EvsState.requireStatus(evs.volumes.referenced(given.str("volume_id")), "available", "in-use");
        if (volume.is("status", "in-use") && !given.bool("force", false)) {
            throw ApiError.badRequest("Volume " + volume.id() + " is in use: set 'force' to take a snapshot of it");
        }
        String progress = "os-extended-snapshot-attributes:progress";
        Obj snapshot = evs.snapshots.add(Obj.of("name", "", "description", "", "status", "creating", progress, "0%")
                .merge(naming(given))
                .set("volume_id", volume.id(), "size", volume.integer("size"))
                .set("metadata", Metadata.checked(given.objOrEmpty("metadata")))
                .set("os-extended-snapshot-attributes:project_id", call.projectId())
                .set("created_at", call.now(Times.MICROS), "updated_at", null));
        snapshot.hidden().set("volume", volume);
        call.later(() -> snapshot.set("status", "available", progress, "100%"));
        call.changed("snapshot", snapshot.id(), snapshot.str("name"));
        return snapshot.copy().in("snapshot");
    }

    private static Obj rollBack(Call call) {
        EvsState evs = EvsState.of(call);
        Obj snapshot = EvsState.requireStatus(of(call), "available");
        Obj given = call.body("rollback");
        Obj volume = EvsState.requireStatus(volumeOf(snapshot), "available");
        if (!given.str("volume_id", volume.id()).equals(volume.id())) {
            throw ApiError.badRequest("A snapshot rolls back only the volume that it was taken of");
        }
        volume.merge(given.take("name")).set("status", "rollbacking");
        call.later(() -> evs.settle(volume));
        return Obj.of("volume_id", volume.id()).in("rollback");
    }

    private static Obj of(Call call) {
        return EvsState.of(call).snapshots.get(call.path("snapshot_id"));
    }

    private static Obj volumeOf(Obj snapshot) {
        return snapshot.hidden().obj("volume");
    }
}

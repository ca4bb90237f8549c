package io.hwspring.cloud.emulator.internal.evs;

import io.hwspring.cloud.emulator.internal.ims.ImsState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Metadata;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;

/** OpenStack's volume API, which has no jobs: callers watch the volume's status. */
final class CinderVolumes {

    private static final String VOLUMES = "/v2/{project_id}/volumes";
    private static final String VOLUME = VOLUMES + "/{volume_id}";
    private static final String ACTION = VOLUME + "/action";

    private CinderVolumes() {}

    static void register(Routes api) {
        api.post(VOLUMES, CinderVolumes::create).status(202);
        Volumes.list(api, VOLUMES, Volumes.PAGING)
                .view((call, volume) -> Volumes.cinderView(call, volume).pick("id", "name", "links"));
        Volumes.list(api, VOLUMES + "/detail", Volumes.PAGING).view(Volumes::cinderView);
        api.get(VOLUME, call -> Volumes.cinderView(call, Volumes.of(call)).in("volume"));
        api.put(VOLUME, CinderVolumes::update);
        api.command("DELETE", VOLUME, 202, CinderVolumes::delete).query("cascade");
        api.command("POST", ACTION, 202, CinderVolumes::extend)
                .when("os-extend")
                .action("extendVolume");
        api.command(
                        "POST",
                        ACTION,
                        200,
                        call -> Volumes.of(call)
                                .set(
                                        "bootable",
                                        String.valueOf(
                                                call.body("os-set_bootable").bool("bootable"))))
                .when("os-set_bootable")
                .action("updateVolume");
        api.command(
                        "POST",
                        ACTION,
                        202,
                        call -> Volumes.of(call)
                                .obj("metadata")
                                .set(
                                        "readonly",
                                        call.body("os-update_readonly_flag").bool("readonly") ? "True" : "False"))
                .when("os-update_readonly_flag")
                .action("updateVolume");
        api.post(ACTION, CinderVolumes::uploadImage)
                .when("os-volume_upload_image")
                .status(202)
                .action("createImage");
        Metadata.register(api, VOLUME, Volumes::of, 200);
    }

    private static Obj create(Call call) {
        EvsState evs = EvsState.of(call);
        Obj given = call.body("volume").copy();
        given.set("volume_type", given.str("volume_type", "SAS"))
                .set(
                        "availability_zone",
                        given.str(
                                "availability_zone",
                                call.project().availabilityZones().get(0)));
        Obj volume = evs.volumes.add(evs.draft(given, call.caller().userId()));
        call.later(() -> evs.settle(volume));
        call.changed("volume", volume.id(), volume.str("name"));
        return Volumes.cinderView(call, volume).in("volume");
    }

    private static Obj update(Call call) {
        Obj volume = Volumes.of(call);
        Obj given = call.body("volume");
        Obj changes = Snapshots.naming(given);
        if (given.has("metadata")) {
            changes.set("metadata", Metadata.checked(given.obj("metadata")));
        }
        return Volumes.cinderView(call, volume.merge(changes).set("updated_at", call.now(Times.MICROS)))
                .in("volume");
    }

    private static void delete(Call call) {
        EvsState evs = EvsState.of(call);
        Obj volume = Volumes.deletable(call);
        if (!call.query().bool("cascade", false) && evs.snapshots.any("volume_id", volume.id())) {
            throw ApiError.badRequest("Volume " + volume.id() + " has snapshots: delete them, or set 'cascade'");
        }
        volume.set("status", "deleting");
        call.later(() -> evs.remove(volume.id()));
    }

    private static void extend(Call call) {
        EvsState evs = EvsState.of(call);
        Obj volume = Volumes.of(call);
        int size = Volumes.newSize(call, volume);
        if (EvsState.isPrePaid(volume)) {
            throw ApiError.badRequest("Volume " + volume.id() + " is pre-paid: extend it through EVS v2.1");
        }
        volume.set("status", "extending");
        call.later(() -> evs.settle(volume.set("size", size)));
    }

    private static Obj uploadImage(Call call) {
        EvsState evs = EvsState.of(call);
        Obj given = call.body("os-volume_upload_image");
        Obj volume = EvsState.requireStatus(
                Volumes.of(call), "available", given.bool("force", false) ? "in-use" : "available");
        Obj image = ImsState.of(call.project())
                .capture(volume, given.str("image_name"), given.take("disk_format", "container_format"));
        volume.set("status", "uploading");
        call.later(() -> evs.settle(volume));
        return volume.pick("id", "status", "size", "updated_at", "description")
                .rename("description", "display_description")
                .merge(image.pick("disk_format", "container_format"))
                .set("image_id", image.id(), "image_name", image.str("name"))
                .in("os-volume_upload_image");
    }
}

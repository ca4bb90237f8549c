package io.hwspring.cloud.emulator.internal.evs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.SortKeys;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.util.List;

/** What the volume routes of EVS and Cinder have in common. */
final class Volumes {

    static final Paging PAGING =
            Paging.marker(1000, 1000).or(Paging.offset(1000, 1000)).links();

    private Volumes() {}

    static Obj of(Call call) {
        return EvsState.of(call).volumes.get(call.path("volume_id"));
    }

    static Listing list(Routes api, String path, Paging paging) {
        return api.list(
                        path,
                        "volumes",
                        call -> SortKeys.sort(
                                call, EvsState.of(call).volumes.all(), "created_at", "id", "status", "size", "name"))
                .query("sort_key", "sort_dir")
                .filters("status", "availability_zone")
                .contains("name")
                .paging(paging);
    }

    static Obj deletable(Call call) {
        Obj volume = EvsState.requireStatus(of(call), "available", "error", "error_deleting");
        if (EvsState.isPrePaid(volume)) {
            throw ApiError.badRequest("Volume " + volume.id() + " is pre-paid: unsubscribe from it instead");
        }
        return volume;
    }

    static int newSize(Call call, Obj volume) {
        EvsState.requireStatus(volume, "available", "in-use");
        return call.body("os-extend").between("new_size", volume.integer("size") + 1, EvsState.MAX_SIZE);
    }

    static Obj evsView(Call call, Obj volume) {
        return volume.copy().set("tags", Tags.of(volume).copy(), "links", links(call, "volumes", volume));
    }

    static Obj cinderView(Call call, Obj volume) {
        return evsView(call, volume)
                .remove("tags", "enterprise_project_id", "service_type", "wwn", "iops", "throughput");
    }

    static List<Obj> links(Call call, String collection, Obj row) {
        return List.of(
                Obj.of("rel", "self", "href", call.url("/v2/" + call.projectId() + "/" + collection + "/" + row.id())));
    }
}

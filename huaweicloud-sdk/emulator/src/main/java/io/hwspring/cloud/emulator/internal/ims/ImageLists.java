package io.hwspring.cloud.emulator.internal.ims;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.SortKeys;
import java.util.List;

/** The two lists of images, which share their filters. */
final class ImageLists {

    private ImageLists() {}

    static void register(Routes api) {
        list(api, "/v2/images")
                .paging(Paging.marker(25, Integer.MAX_VALUE).nextLink())
                .finish((call, reply) -> reply.set("first", "/v2/images", "schema", "/v2/schemas/images"));
        list(api, "/v2/cloudimages")
                .filters("virtual_env_type", "enterprise_project_id")
                .filter("architecture", (image, value) -> value.equals(image.is("__support_arm", true) ? "arm" : "x86"))
                .paging(Paging.marker(500, Integer.MAX_VALUE))
                .view((call, image) -> narrowSize(image));
    }

    /** IMS's own replies have a size of 32 bits; {@code __image_size} has the whole. */
    static Obj narrowSize(Obj view) {
        return view.longValue("size", 0) > Integer.MAX_VALUE ? view.remove("size") : view;
    }

    private static Listing list(Routes api, String path) {
        return api.list(path, "images", ImageLists::rows)
                .query("member_status", "sort_key", "sort_dir")
                .filters("id", "name", "owner", "status", "visibility", "protected", "container_format", "disk_format")
                .filters("min_disk", "min_ram", "__imagetype", "__isregistered", "__os_bit", "__os_type", "__platform")
                .filter(
                        "tag",
                        (image, tag) -> image.strings("tags").stream()
                                .anyMatch(own -> own.equals(tag)
                                        || own.replaceFirst("=", ".").equals(tag)));
    }

    private static List<Obj> rows(Call call) {
        ImsState ims = ImsState.of(call);
        String status = Obj.of("member_status", "accepted")
                .merge(call.query())
                .oneOf("member_status", "accepted", "rejected", "pending", "all");
        List<Obj> rows = ims.visible(status).stream().map(ims::view).toList();
        return SortKeys.sort(
                call, rows, "created_at", "name", "container_format", "disk_format", "status", "id", "size");
    }
}

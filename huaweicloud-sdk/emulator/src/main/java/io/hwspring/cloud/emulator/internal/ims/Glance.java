package io.hwspring.cloud.emulator.internal.ims;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.TagText;

/** OpenStack's image API: an image is described first, and its content uploaded afterwards. */
final class Glance {

    private static final String IMAGE = "/v2/images/{image_id}";

    private Glance() {}

    static void register(Routes api) {
        api.post("/v2/images", Glance::create).status(201);
        api.get(IMAGE, call -> ImsState.of(call).view(ImsState.of(call).get(call.path("image_id"))));
        api.patch(IMAGE, call -> {
            if (!String.valueOf(call.header("Content-Type"))
                    .startsWith("application/openstack-images-v2.1-json-patch")) {
                throw new ApiError(415, null, "Content-Type must be application/openstack-images-v2.1-json-patch");
            }
            return ImagePatch.apply(call, ApiError::conflict);
        });
        api.command("DELETE", IMAGE, 204, call -> ImsState.of(call).delete(call.path("image_id")));
        api.command("PUT", IMAGE + "/file", 204, Glance::upload).action("uploadImage");
        api.command("PUT", IMAGE + "/tags/{tag}", 204, call -> TagText.add(own(call), call.path("tag")));
        api.command("DELETE", IMAGE + "/tags/{tag}", 204, call -> TagText.remove(own(call), call.path("tag")));
    }

    private static Obj create(Call call) {
        ImsState ims = ImsState.of(call);
        Obj given = call.body();
        if (given.has("visibility")) {
            given.oneOf("visibility", "private");
        }
        Obj image = ims.draft(given.str("name", "image")).set("disk_format", "vhd");
        given.without("visibility").keys().stream()
                .filter(given::has)
                .forEach(key -> ImagePatch.set(image, key, given));
        ims.images.add(image);
        call.changed("image", image.id(), image.str("name"));
        return ims.view(image);
    }

    /** The content is counted and hashed on its way in, and not kept. */
    private static void upload(Call call) {
        Obj image = queued(call);
        if (!String.valueOf(call.header("Content-Type")).startsWith("application/octet-stream")) {
            throw new ApiError(415, null, "Content-Type must be application/octet-stream");
        }
        long size = call.request().size();
        image.set(
                "status",
                "saving",
                "size",
                size,
                "__image_size",
                String.valueOf(size),
                "checksum",
                call.request().md5());
        ImsState ims = ImsState.of(call);
        call.later(() -> ims.activate(image));
    }

    static Obj queued(Call call) {
        Obj image = own(call);
        if (!image.is("status", "queued")) {
            throw ApiError.conflict("Image " + image.id() + " has its content already");
        }
        return image;
    }

    private static Obj own(Call call) {
        return ImsState.of(call).own(call.path("image_id"));
    }
}

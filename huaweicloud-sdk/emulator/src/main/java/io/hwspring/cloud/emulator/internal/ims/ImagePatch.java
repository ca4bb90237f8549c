package io.hwspring.cloud.emulator.internal.ims;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.TagText;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.Set;
import java.util.function.Function;

/** The JSON patches that change an image. */
final class ImagePatch {

    private static final Set<String> READ_ONLY = Set.of(
            "id",
            "status",
            "owner",
            "visibility",
            "size",
            "virtual_size",
            "checksum",
            "created_at",
            "updated_at",
            "active_at",
            "self",
            "file",
            "schema",
            "__imagetype",
            "__image_size",
            "__image_source_type");
    private static final Set<String> PERMANENT = Set.of(
            "name", "protected", "min_disk", "min_ram", "container_format", "disk_format", "virtual_env_type", "tags");

    private ImagePatch() {}

    /** Applies every operation of the body, or none. Glance and IMS refuse an absent property with different errors. */
    static Obj apply(Call call, Function<String, ApiError> absent) {
        ImsState ims = ImsState.of(call);
        Obj image = ims.own(call.path("image_id"));
        Obj patched = image.copy();
        TagText.replace(patched, TagText.of(image));
        call.bodyArray().forEach(operation -> apply(patched, operation, absent));
        image.keys().retainAll(patched.keys());
        image.merge(patched).set("updated_at", call.now(Times.SECONDS_Z));
        TagText.replace(image, TagText.of(patched));
        return ims.view(image);
    }

    private static void apply(Obj image, Obj operation, Function<String, ApiError> absent) {
        String op = operation.oneOf("op", "add", "replace", "remove");
        if (!operation.str("path").matches("/[^/]+")) {
            throw ApiError.badRequest("'path' must be a slash and the name of a property");
        }
        String key = operation.str("path").substring(1);
        if (!op.equals("add") && !image.has(key) && !PERMANENT.contains(key)) {
            throw absent.apply("The image has no property " + key);
        }
        if (!op.equals("remove")) {
            set(image, key, Obj.of(key, operation.get("value")).require(key));
        } else if (READ_ONLY.contains(key) || PERMANENT.contains(key)) {
            throw new ApiError(403, null, "Property " + key + " cannot be removed");
        } else {
            image.remove(key);
        }
    }

    /** Copies one property, in its own type: clients send numbers and booleans as text. */
    static void set(Obj image, String key, Obj given) {
        if (READ_ONLY.contains(key)) {
            throw new ApiError(403, null, "Property " + key + " is read-only");
        }
        switch (key) {
            case "min_disk", "min_ram" -> image.set(key, given.between(key, 0, Integer.MAX_VALUE));
            case "protected" -> image.set(key, given.bool(key));
            case "tags" -> TagText.replace(image, given.strings(key));
            case "disk_format" -> image.set(key, given.oneOf(key, "vhd", "zvhd", "zvhd2", "raw", "qcow2"));
            case "__os_version" ->
                image.merge(OperatingSystem.of(given.str(key)).properties());
            default -> image.set(key, given.str(key));
        }
    }
}

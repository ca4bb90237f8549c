package io.hwspring.cloud.emulator.internal.kit;

import java.util.Set;
import java.util.function.Function;

/** OpenStack's {@code metadata}: a map of strings on a resource, and the routes that edit it. */
public final class Metadata {

    private Metadata() {}

    /** A copy, refused unless every key and value is text of at most 255 characters. */
    public static Obj checked(Obj given) {
        for (String key : given.keys()) {
            if (key.isEmpty() || key.length() > 255 || given.str(key).length() > 255) {
                throw ApiError.badRequest("A metadata key takes 1 to 255 characters, and a value at most 255");
            }
        }
        return given.copy();
    }

    /** Adds the body's metadata to the row's, and gives the reply. */
    public static Obj merge(Call call, Obj row) {
        return row.obj("metadata").merge(checked(call.body("metadata"))).copy().in("metadata");
    }

    public static void remove(Obj row, String key) {
        item(row, key);
        row.obj("metadata").remove(key);
    }

    /** The status of a delete is 204 in Nova and 200 in Cinder. */
    public static void register(Routes api, String resourcePath, Function<Call, Obj> row, int deleteStatus) {
        String all = resourcePath + "/metadata";
        api.get(all, call -> row.apply(call).pick("metadata"));
        api.post(all, call -> merge(call, row.apply(call))).action("updateMetadata");
        api.put(
                all,
                call -> row.apply(call)
                        .set("metadata", checked(call.body("metadata")))
                        .pick("metadata"));
        api.get(all + "/{key}", call -> item(row.apply(call), call.path("key")));
        api.put(all + "/{key}", call -> {
            Obj target = row.apply(call);
            Obj given = checked(call.body("meta"));
            if (!given.keys().equals(Set.of(call.path("key")))) {
                throw ApiError.badRequest("'meta' must hold the key of the path and no other");
            }
            target.obj("metadata").merge(given);
            return given.in("meta");
        });
        api.command("DELETE", all + "/{key}", deleteStatus, call -> remove(row.apply(call), call.path("key")))
                .action("deleteMetadata");
    }

    private static Obj item(Obj row, String key) {
        if (!row.obj("metadata").has(key)) {
            throw ApiError.notFound("Metadata item " + key + " could not be found");
        }
        return row.obj("metadata").pick(key).in("meta");
    }
}

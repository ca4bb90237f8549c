package io.hwspring.cloud.emulator.internal.kit;

import java.util.List;
import java.util.function.Function;

/** Registers those of the usual tag routes that a resource has. */
public final class TagRoutes {
    private final Routes routes;
    private final String resourcePath;
    private final Function<Call, Table> table;

    TagRoutes(Routes routes, String resourcePath, Function<Call, Table> table) {
        this.routes = routes;
        this.resourcePath = resourcePath;
        this.table = table;
    }

    /** {@code GET …/{id}/tags} */
    public TagRoutes list() {
        routes.get(resourcePath + "/tags", call -> Obj.of("tags", Tags.list(row(call))));
        return this;
    }

    /** {@code POST …/{id}/tags} */
    public TagRoutes add() {
        routes.command("POST", resourcePath + "/tags", 204, call -> Tags.put(row(call), List.of(call.body("tag"))));
        return this;
    }

    /** {@code DELETE …/{id}/tags/{key}} */
    public TagRoutes delete() {
        routes.command("DELETE", resourcePath + "/tags/{key}", 204, call -> {
            Obj tags = Tags.of(row(call));
            if (!tags.has(call.path("key"))) {
                throw ApiError.notFound("Tag " + call.path("key") + " could not be found");
            }
            tags.remove(call.path("key"));
        });
        return this;
    }

    /** {@code POST …/{id}/tags/action}, to create and to delete. */
    public TagRoutes action() {
        String path = resourcePath + "/tags/action";
        routes.command("POST", path, 204, call -> Tags.put(row(call), given(call)))
                .when("action=create")
                .action("createTags");
        routes.command("POST", path, 204, call -> Tags.remove(row(call), given(call)))
                .when("action=delete")
                .action("deleteTags");
        return this;
    }

    /** {@code GET …/tags}: the tags of all such resources in the project. */
    public TagRoutes projectWide() {
        String collection = resourcePath.substring(0, resourcePath.lastIndexOf('/'));
        routes.get(collection + "/tags", call -> Obj.of("tags", Tags.summary(table.apply(call))));
        return this;
    }

    public TagRoutes all() {
        return list().add().delete().action().projectWide();
    }

    private static List<Obj> given(Call call) {
        return call.body().require("tags").objs("tags");
    }

    private Obj row(Call call) {
        String placeholder = resourcePath.substring(resourcePath.lastIndexOf('{') + 1, resourcePath.length() - 1);
        return table.apply(call).get(call.path(placeholder));
    }
}

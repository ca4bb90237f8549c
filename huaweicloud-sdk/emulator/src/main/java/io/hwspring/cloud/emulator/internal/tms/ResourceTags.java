package io.hwspring.cloud.emulator.internal.tms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Resource;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The tags of other services' resources. */
final class ResourceTags {
    private static final Paging RESOURCES = Paging.offset(200, 200).inBody().total("total_count");
    private static final Paging WORDS = Paging.marker(200, 200)
            .footer((reply, slice) -> reply.set(
                    slice.key(),
                    slice.rows().stream().map(Obj::id).toList(),
                    "page_info",
                    Obj.of(
                            "next_marker",
                            slice.next(),
                            "current_count",
                            slice.rows().size())));

    private ResourceTags() {}

    static void register(Routes api) {
        api.post("/v1.0/resource-instances/filter", ResourceTags::filter).readOnly();
        api.post("/v1.0/resource-tags/batch-create", call -> batch(call, Tags::put))
                .action("createResourceTags");
        api.post("/v1.0/resource-tags/batch-delete", call -> batch(call, Tags::remove))
                .action("deleteResourceTags");
        api.get("/v1.0/tag-keys", call -> words(call, "keys", inUse(call).map(tag -> tag.str("key"))))
                .query("region_id")
                .paged(WORDS);
        api.get("/v1.0/tag-values", call -> {
                    String key = call.query().str("key");
                    return words(
                            call,
                            "values",
                            inUse(call).filter(tag -> tag.is("key", key)).map(tag -> tag.str("value")));
                })
                .query("region_id", "key")
                .paged(WORDS);
    }

    private static Obj filter(Call call) {
        Obj body = call.body().require("resource_types");
        boolean untagged = body.bool("without_any_tag", false);
        List<Obj> conditions = untagged ? List.of() : body.require("tags").objs("tags");
        List<Obj> rows = Resource.of(call.world(), projects(call), body.strings("resource_types")).stream()
                .filter(resource -> !untagged || Tags.list(resource.row()).isEmpty())
                .filter(resource -> conditions.stream().allMatch(condition -> Tags.matches(resource.row(), condition)))
                .map(resource -> resource.view().set("tags", Tags.list(resource.row())))
                .toList();
        return RESOURCES.reply(call, "resources", rows).set("errors", List.of());
    }

    private static Obj batch(Call call, BiConsumer<Obj, List<Obj>> change) {
        Obj body = call.body().require("resources", "tags");
        List<Obj> named = body.objs("resources").stream()
                .map(given -> given.require("resource_id", "resource_type").take("resource_id", "resource_type"))
                .toList();
        List<Resource> candidates = Resource.of(
                call.world(),
                projects(call),
                named.stream().map(given -> given.str("resource_type")).toList());
        List<Obj> failed = new ArrayList<>();
        for (Obj given : named) {
            candidates.stream()
                    .filter(resource -> given.is("resource_id", resource.id())
                            && given.is("resource_type", resource.type().name()))
                    .findFirst()
                    .ifPresentOrElse(
                            resource -> {
                                change.accept(resource.row(), body.objs("tags"));
                                call.changed(resource.type().name(), resource.id(), resource.name());
                            },
                            () -> failed.add(given.set(
                                    "error_code", "TMS.0002", "error_msg", "The resource could not be found")));
        }
        return Obj.of("failed_resources", failed);
    }

    private static List<Project> projects(Call call) {
        String id = call.body().strOrNull("project_id");
        return id == null
                ? call.account().projects()
                : List.of(call.account()
                        .project(id)
                        .orElseThrow(() -> ApiError.badRequest("Project " + id + " could not be found")));
    }

    private static Stream<Obj> inUse(Call call) {
        List<Project> projects = call.account().projects().stream()
                .filter(project -> project.region().equals(call.query().str("region_id", project.region())))
                .toList();
        return Resource.in(call.world(), projects).stream().flatMap(resource -> Tags.list(resource.row()).stream());
    }

    private static Obj words(Call call, String key, Stream<String> words) {
        return WORDS.reply(
                call,
                key,
                words.distinct().sorted().map(word -> Obj.of("id", word)).toList());
    }
}

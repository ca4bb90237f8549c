package io.hwspring.cloud.emulator.internal.tms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The tags that an account defines ahead of use. */
final class PredefinedTags {
    private static final String PATH = "/v1.0/predefine_tags";

    private PredefinedTags() {}

    static void register(Routes api) {
        api.get(PATH, PredefinedTags::list).query("key", "value", "limit", "marker", "order_field", "order_method");
        api.command("POST", PATH + "/action", 204, call -> given(call).forEach(tag -> add(call, tag)))
                .when("action=create");
        api.command(
                        "POST",
                        PATH + "/action",
                        204,
                        call -> given(call)
                                .forEach(tag ->
                                        TmsState.of(call).find(tag).ifPresent(TmsState.of(call).predefined::remove)))
                .when("action=delete");
        api.command("PUT", PATH, 204, call -> {
            Obj replacement = checked(call.body("new_tag"));
            TmsState state = TmsState.of(call);
            state.predefined.remove(state.find(checked(call.body("old_tag")))
                    .orElseThrow(() -> ApiError.notFound("The old tag could not be found")));
            add(call, replacement);
        });
    }

    /** The marker is the index of the last tag seen, and a limit of 0 means all. */
    private static Obj list(Call call) {
        Obj query = Obj.of("order_field", "update_time", "order_method", "desc", "limit", 10, "marker", -1)
                .merge(call.query());
        String field = query.oneOf("order_field", "update_time", "key", "value");
        Comparator<Obj> order = Comparator.comparing(tag -> tag.str(field));
        List<Obj> tags = TmsState.of(call).predefined.stream()
                .filter(tag -> Stream.of("key", "value")
                        .allMatch(name -> folded(tag.str(name)).contains(folded(query.str(name, "")))))
                .sorted((query.oneOf("order_method", "asc", "desc").equals("asc") ? order : order.reversed())
                        .thenComparing(tag -> tag.str("key"))
                        .thenComparing(tag -> tag.str("value")))
                .toList();
        int limit = query.between("limit", 0, 1000);
        long from = query.between("marker", -1, Integer.MAX_VALUE) + 1L;
        List<Obj> page = tags.stream()
                .skip(from)
                .limit(limit == 0 ? tags.size() : Math.min(limit, call.world().pageSizeCap()))
                .toList();
        return Obj.of("tags", page, "total_count", tags.size(), "marker", String.valueOf(from + page.size() - 1));
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static List<Obj> given(Call call) {
        return call.body().require("tags").objs("tags").stream()
                .map(PredefinedTags::checked)
                .toList();
    }

    private static Obj checked(Obj tag) {
        if (tag.str("key").isBlank()) {
            throw ApiError.badRequest("A tag's key must not be empty");
        }
        return Obj.of("key", tag.str("key"), "value", tag.str("value"));
    }

    private static void add(Call call, Obj tag) {
        if (TmsState.of(call).find(tag).isEmpty()) {
            TmsState.of(call).predefined.add(tag.copy().set("update_time", call.now(Times.SECONDS_Z)));
        }
    }
}

package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.function.Function;

/** What the routes of one API family have in common. */
final class Family {

    static final Paging V1_PAGING = Paging.marker(2000, Integer.MAX_VALUE);

    private Family() {}

    static Crud v1(Routes api, String path, String singular, String plural, Function<VpcState, Table> table) {
        return crud(api, "/v1/{project_id}/" + path, singular, plural, table).paging(V1_PAGING);
    }

    static Crud neutron(Routes api, String path, String singular, String plural, Function<VpcState, Table> table) {
        return crud(api, "/v2.0/" + path, singular, plural, table)
                .paging(Paging.neutron())
                .statuses(201, 204)
                .filters("tenant_id", "project_id");
    }

    static Crud v3(Routes api, String path, String singular, String plural, Function<VpcState, Table> table) {
        return crud(api, "/v3/{project_id}/vpc/" + path, singular, plural, table)
                .paging(Paging.v3())
                .statuses(201, 204)
                .withRequestId()
                .onCreate((call, row) -> refuseDryRun(call))
                .onUpdate((call, row, changes) -> refuseDryRun(call));
    }

    static void refuseDryRun(Call call) {
        if (call.body().bool("dry_run", false)) {
            throw ApiError.notImplemented("dry_run");
        }
    }

    /** The fields, with the owner and the times as Neutron shows them. */
    static Obj neutronView(Obj row, String... fields) {
        return row.pick(fields).merge(row.pick("id", "tenant_id", "project_id", "created_at", "updated_at"));
    }

    /** The fields, with the times as v3 shows them. */
    static Obj v3View(Obj row, String... fields) {
        return row.pick(fields)
                .set(
                        "id",
                        row.id(),
                        "created_at",
                        row.str("created_at") + "Z",
                        "updated_at",
                        row.str("updated_at") + "Z");
    }

    /** A v1 create gives its tags as {@code key*value}. */
    static void tagV1(Obj row, Obj given) {
        Tags.put(
                row,
                given.strings("tags").stream()
                        .map(tag -> tag.split("\\*", 2))
                        .map(parts -> Obj.of("key", parts[0], "value", parts.length == 2 ? parts[1] : ""))
                        .toList());
    }

    static Obj changed(Call call, String type, Obj row) {
        call.changed(type, row.id(), row.str("name", ""));
        return row;
    }

    private static Crud crud(Routes api, String path, String singular, String plural, Function<VpcState, Table> table) {
        return api.crud(path, singular, plural, call -> table.apply(VpcState.of(call)))
                .owner("tenant_id", "project_id")
                .timestamps(Times.SECONDS, "created_at", "updated_at");
    }
}

package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The three APIs. The older two see only shared load balancers, and what is under those. */
enum Family {
    V3("/v3/{project_id}/elb/"),
    V2("/v2/{project_id}/elb/"),
    LBAAS("/v2.0/lbaas/");

    static final String[] PROTECTION = {"protection_status=nonProtection|consoleProtection", "protection_reason"};

    private final String prefix;

    Family(String prefix) {
        this.prefix = prefix;
    }

    boolean isV3() {
        return this == V3;
    }

    Crud crud(Routes api, String path, String singular, String plural, Function<ElbState, Table> table) {
        Crud crud = api.crud(prefix + path, singular, plural, call -> table.apply(ElbState.of(call)))
                .owner("tenant_id", "project_id")
                .timestamps(Times.SECONDS, "created_at", "updated_at")
                .defaults("admin_state_up", true, "enterprise_project_id", "0")
                .statuses(201, 204)
                .filters("id")
                .scope((call, row) -> sees(row))
                .paging(paging());
        return isV3() ? crud.withRequestId() : crud;
    }

    Paging paging() {
        return switch (this) {
            case V3 -> Paging.v3();
            case V2 -> Paging.marker(2000, Integer.MAX_VALUE).reversible();
            case LBAAS -> Paging.neutron();
        };
    }

    String path(String rest) {
        return prefix + rest;
    }

    /** The fields if this is v3, else none. */
    String[] v3Only(String... fields) {
        return isV3() ? fields : new String[0];
    }

    /** The row that a request refers to, or a 400. */
    Obj referenced(Table table, String id) {
        Obj row = table.referenced(id);
        if (!sees(row)) {
            throw ApiError.badRequest(id + " is part of a dedicated load balancer, which only v3 serves");
        }
        return row;
    }

    /**
     * Cuts a complete view down to this family's.
     *
     * @param older the fields that v2 and LBaaS show beside the id and the tenant, separated by spaces
     * @param notInV3 the fields that v3 leaves out
     */
    Obj show(Obj full, String older, String... notInV3) {
        if (!isV3()) {
            return full.pick(("id tenant_id " + older).split(" ", -1));
        }
        return full.without("tenant_id")
                .remove(notInV3)
                .set("created_at", full.str("created_at") + "Z", "updated_at", full.str("updated_at") + "Z");
    }

    /** Objects in v3, and {@code key=value} before. */
    List<?> tags(Obj row) {
        return isV3()
                ? Tags.list(row)
                : Tags.list(row).stream()
                        .map(tag -> tag.str("key") + "=" + tag.str("value"))
                        .toList();
    }

    static List<Obj> ids(List<Obj> rows) {
        return rows.stream().map(row -> row.pick("id")).toList();
    }

    /** Lets an update clear these fields with a null. */
    static Crud.UpdateHook clears(String envelope, String... fields) {
        return (call, row, changes) -> Stream.of(fields)
                .filter(field -> call.body(envelope).keys().contains(field)
                        && !call.body(envelope).has(field))
                .forEach(field -> changes.set(field, null));
    }

    /** Refuses a request that uses any of these fields. */
    static void unimplemented(Obj given, String... fields) {
        for (String field : fields) {
            if (given.has(field) && !given.is(field, "")) {
                throw ApiError.notImplemented("'" + field + "'");
            }
        }
    }

    private boolean sees(Obj row) {
        return isV3() || !row.bool("guaranteed", false);
    }
}

package io.hwspring.cloud.emulator.internal.cts;

import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Change;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The log of changes, shown as traces, newest first. Those of global services are in the default project. */
final class TraceRoutes {
    private static final Duration KEPT = Duration.ofDays(7);
    private static final Paging PAGING = Paging.marker(10, 200)
            .named("next", "limit")
            .idKey("trace_id")
            .footer((reply, slice) ->
                    reply.set("meta_data", Obj.of("count", slice.rows().size(), "marker", slice.next())));

    private TraceRoutes() {}

    static void register(Routes api) {
        filtered(api.list("/v3/{project_id}/traces", "traces", c -> {
                    boolean data = c.query().take("trace_type=system|data").is("trace_type", "data");
                    // Data traces are reads and writes of buckets, of which there are none.
                    return traces(c, c.query().str("tracker_name", "system")).stream()
                            .filter(trace -> !data)
                            .toList();
                }))
                .query("trace_type", "tracker_name")
                .filters("trace_rating", "enterprise_project_id");
        filtered(api.list("/v2.0/{project_id}/{tracker_name}/trace", "traces", c -> traces(c, c.path("tracker_name"))))
                .filters("trace_status=trace_rating")
                .view((c, trace) -> trace.without("request_id", "read_only")
                        .rename("trace_rating", "trace_status")
                        .set("code", trace.integer("code")));
        api.get(
                "/v3/{project_id}/user-resources",
                c -> Obj.of(
                        "users",
                        changes(c)
                                .map(Change::userName)
                                .distinct()
                                .map(name -> Obj.of("name", name))
                                .toList()));
        api.get("/v3/{domain_id}/resources", c -> {
            Map<String, Set<String>> types = new TreeMap<>();
            changes(c)
                    .forEach(change -> types.computeIfAbsent(serviceType(change), key -> new TreeSet<>())
                            .add(change.resourceType()));
            return Obj.of(
                    "resources",
                    types.entrySet().stream()
                            .map(entry ->
                                    Obj.of("service_type", entry.getKey(), "resource", List.copyOf(entry.getValue())))
                            .toList());
        });
    }

    private static Listing filtered(Listing listing) {
        return listing.query("from", "to")
                .filters(
                        "trace_id",
                        "trace_name",
                        "service_type",
                        "resource_type",
                        "resource_id",
                        "resource_name",
                        "user=user.name")
                .paging(PAGING);
    }

    private static List<Obj> traces(Call call, String trackerName) {
        Obj query = call.query();
        if (query.has("from") != query.has("to")) {
            throw ApiError.badRequest("'from' and 'to' go together");
        }
        long from = query.longValue(
                "from",
                call.now()
                        .minus(query.has("trace_id") ? KEPT : Duration.ofHours(1))
                        .toEpochMilli());
        long to = query.longValue("to", Long.MAX_VALUE);
        List<Obj> traces = new ArrayList<>();
        if (!trackerName.equals("system")) {
            CtsState.of(call).tracker(trackerName);
            return traces;
        }
        // A batch leaves several changes under one request id, and a trace id must be unique to serve as a marker.
        Map<String, Integer> seen = new HashMap<>();
        changes(call).forEach(change -> {
            String id = Ids.uuid(change.id() + "/" + seen.merge(change.id(), 1, Integer::sum));
            long time = change.time().toEpochMilli();
            if (time >= from && time <= to) {
                traces.add(trace(call.account(), change, id));
            }
        });
        Collections.reverse(traces);
        return traces;
    }

    private static Stream<Change> changes(Call call) {
        Instant oldest = call.now().minus(KEPT);
        String home = call.world().defaultProject().id();
        return call.account().changes().stream()
                .filter(change -> call.projectId().equals(Objects.requireNonNullElse(change.projectId(), home))
                        && change.time().isAfter(oldest));
    }

    private static Obj trace(Account account, Change change, String id) {
        long time = change.time().toEpochMilli();
        Obj user = Obj.of(
                "id",
                change.userId(),
                "name",
                change.userName(),
                "domain",
                Obj.of("id", account.id(), "name", account.name()));
        return Obj.of("trace_id", id, "trace_name", change.action(), "trace_type", "ApiCall", "trace_rating", "normal")
                .set("service_type", serviceType(change), "resource_type", change.resourceType())
                .set("resource_id", change.resourceId(), "resource_name", change.resourceName())
                .set("time", time, "record_time", time, "user", user, "source_ip", change.sourceIp())
                .set("code", String.valueOf(change.status()), "request_id", change.id(), "read_only", false);
    }

    private static String serviceType(Change change) {
        return change.service().toUpperCase(Locale.ROOT);
    }
}

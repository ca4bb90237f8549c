package io.hwspring.cloud.emulator.internal.cts;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.util.List;

/** Trackers in v3 and v1. Their settings are kept, but nothing is delivered to a bucket. */
final class TrackerRoutes {
    private static final String V3 = "/v3/{project_id}";
    private static final String V1 = "/v1.0/{project_id}/tracker";
    private static final String SYSTEM = "system";
    private static final int DATA_TRACKER_QUOTA = 100;

    private TrackerRoutes() {}

    static void register(Routes api) {
        api.post(V3 + "/tracker", c -> create(c, c.body())).status(201);
        api.command("PUT", V3 + "/tracker", 200, c -> update(c, c.body()));
        api.list(V3 + "/trackers", "trackers", c -> CtsState.of(c).trackers).filters("tracker_name", "tracker_type");
        api.command(
                        "DELETE",
                        V3 + "/trackers",
                        204,
                        c -> delete(
                                c, c.query().take("tracker_type=data|system").str("tracker_type", "data")))
                .query("tracker_name", "tracker_type");
        api.get(
                V3 + "/quotas",
                c -> Obj.of("resources", List.of(quota(c, "data", DATA_TRACKER_QUOTA), quota(c, SYSTEM, 1))));
        String tags = V3 + "/{resource_type}/{resource_id}/tags";
        api.command(
                        "POST",
                        tags + "/create",
                        200,
                        c -> Tags.put(tagged(c), c.body().objs("tags")))
                .action("createTags");
        api.command(
                        "DELETE",
                        tags + "/delete",
                        200,
                        c -> Tags.remove(tagged(c), c.body().objs("tags")))
                .action("deleteTags");

        api.post(V1, c -> viewV1(create(c, asV3(c.body(), SYSTEM)))).status(201);
        api.put(V1 + "/{tracker_name}", c -> viewV1(update(c, asV3(c.body(), c.path("tracker_name")))));
        api.command("DELETE", V1, 204, c -> delete(c, SYSTEM)).query("tracker_name");
        api.get(
                        V1,
                        c -> c.query().has("tracker_name")
                                ? viewV1(CtsState.of(c).tracker(c.query().str("tracker_name")))
                                : CtsState.of(c).trackers.where("tracker_type", SYSTEM).stream()
                                        .map(TrackerRoutes::viewV1)
                                        .toList())
                .query("tracker_name");
    }

    private static Obj create(Call call, Obj in) {
        Table trackers = CtsState.of(call).trackers;
        String name = in.str("tracker_name");
        boolean system = in.oneOf("tracker_type", SYSTEM, "data").equals(SYSTEM);
        if (system != name.equals(SYSTEM)) {
            throw ApiError.badRequest(
                    system ? "CTS.0204" : "CTS.0207", "The management tracker, and no other, is named system");
        }
        if (!name.matches("[^_\\-\\s]\\S{0,31}")) {
            throw ApiError.badRequest(
                    "CTS.0203", "'tracker_name' has 1 to 32 characters and does not start with _ or -");
        }
        if (trackers.any("tracker_name", name)) {
            throw ApiError.badRequest(system ? "CTS.0201" : "CTS.0208", "Tracker " + name + " already exists");
        }
        if (!system && in.objOrEmpty("data_bucket").str("data_bucket_name", "").isEmpty()) {
            throw ApiError.badRequest("CTS.0210", "A data tracker needs 'data_bucket.data_bucket_name'");
        }
        if (!system && trackers.where("tracker_type", "data").size() >= DATA_TRACKER_QUOTA) {
            throw ApiError.badRequest("CTS.0200", "The quota of data trackers is used up");
        }
        Obj tracker = in.pick("tracker_name", "tracker_type")
                .set(
                        "create_time",
                        call.now().toEpochMilli(),
                        "domain_id",
                        call.account().id(),
                        "project_id",
                        call.projectId())
                .set("status", "enabled", "is_support_validate", false, "is_support_trace_files_encryption", false)
                .set(
                        "lts",
                        Obj.of("is_lts_enabled", false),
                        "obs_info",
                        Obj.of("bucket_name", "", "file_prefix_name", ""));
        return changed(call, trackers.add(tracker.merge(settings(tracker, in))));
    }

    private static Obj update(Call call, Obj in) {
        Obj tracker = CtsState.of(call).tracker(in.str("tracker_name"));
        if (!tracker.is("tracker_type", in.str("tracker_type"))) {
            throw ApiError.badRequest("CTS.0202", "A tracker's type cannot be changed");
        }
        return changed(call, tracker.merge(settings(tracker, in).merge(in.take("status=enabled|disabled"))));
    }

    private static Obj settings(Obj tracker, Obj in) {
        Obj settings = in.take(
                "agency_name",
                "kms_id",
                "is_organization_tracker:bool",
                "is_support_validate:bool",
                "is_support_trace_files_encryption:bool");
        settings.set(
                "obs_info",
                tracker.obj("obs_info")
                        .copy()
                        .merge(in.objOrEmpty("obs_info")
                                .take(
                                        "bucket_name",
                                        "file_prefix_name",
                                        "is_obs_created:bool",
                                        "bucket_lifecycle:int",
                                        "compress_type=gzip|json",
                                        "is_sort_by_service:bool")));
        if (in.has("is_lts_enabled")) {
            settings.set("lts", in.take("is_lts_enabled:bool"));
        }
        if (in.has("management_event_selector")) {
            settings.set(
                    "management_event_selector",
                    in.obj("management_event_selector").take("exclude_service:strings"));
        }
        if (in.has("data_bucket")) {
            if (tracker.is("tracker_type", SYSTEM)) {
                throw ApiError.badRequest("CTS.0206", "The management tracker takes no 'data_bucket'");
            }
            settings.set(
                    "data_bucket",
                    tracker.objOrEmpty("data_bucket")
                            .copy()
                            .merge(in.obj("data_bucket").take("data_bucket_name", "data_event:strings")));
        }
        return settings;
    }

    /** Without a name, every tracker of the type goes. */
    private static void delete(Call call, String type) {
        CtsState cts = CtsState.of(call);
        String name = call.query().strOrNull("tracker_name");
        for (Obj tracker : name == null ? cts.trackers.where("tracker_type", type) : List.of(cts.tracker(name))) {
            cts.trackers.remove(changed(call, tracker).id());
        }
    }

    private static Obj changed(Call call, Obj tracker) {
        call.changed("tracker", tracker.id(), tracker.str("tracker_name"));
        return tracker;
    }

    private static Obj tagged(Call call) {
        Obj.of("resource_type", call.path("resource_type")).oneOf("resource_type", "cts-tracker");
        return changed(call, CtsState.of(call).trackers.get(call.path("resource_id")));
    }

    private static Obj quota(Call call, String type, int quota) {
        return Obj.of(
                "type",
                type + "_tracker",
                "used",
                CtsState.of(call).trackers.where("tracker_type", type).size(),
                "quota",
                quota);
    }

    private static Obj asV3(Obj in, String name) {
        return in.pick("status", "kms_id", "is_support_trace_files_encryption")
                .set("tracker_name", name, "tracker_type", SYSTEM)
                .set("obs_info", in.require("bucket_name").pick("bucket_name", "file_prefix_name", "is_obs_created"));
    }

    private static Obj viewV1(Obj tracker) {
        return tracker.pick("tracker_name", "status")
                .merge(tracker.obj("obs_info").pick("bucket_name", "file_prefix_name"));
    }
}

package io.hwspring.cloud.emulator.internal.cts;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.util.List;
import java.util.stream.Stream;

/** Notifications of key events. They are kept, but no message is sent. */
final class NotificationRoutes {
    private static final String PATH = "/v3/{project_id}/notifications";

    private NotificationRoutes() {}

    static void register(Routes api) {
        api.post(PATH, c -> {
                    Obj row = settings(c, "")
                            .set(
                                    "project_id",
                                    c.projectId(),
                                    "create_time",
                                    c.now().toEpochMilli());
                    row.set("status", row.str("topic_id", "").isEmpty() ? "disabled" : "enabled");
                    return changed(c, CtsState.of(c).notifications.add(row));
                })
                .status(201);
        api.put(PATH, c -> {
            Obj row = CtsState.of(c).notifications.get(c.body().str("notification_id"));
            Obj settings = settings(c, row.str("notification_id"))
                    .set("status", c.body().oneOf("status", "enabled", "disabled"));
            if (settings.is("status", "enabled") && settings.str("topic_id", "").isEmpty()) {
                throw ApiError.badRequest("An enabled notification needs 'topic_id'");
            }
            return changed(c, row.merge(settings));
        });
        api.command("DELETE", PATH, 204, c -> {
                    Table table = CtsState.of(c).notifications;
                    List<Obj> rows = Stream.of(c.query().str("notification_id").split(","))
                            .map(table::get)
                            .toList();
                    rows.forEach(row -> table.remove(changed(c, row).str("notification_id")));
                })
                .query("notification_id");
        api.list(
                        PATH + "/{notification_type}",
                        "notifications",
                        c -> CtsState.of(c)
                                .notifications
                                .where(
                                        "notification_type",
                                        Obj.of("notification_type", c.path("notification_type"))
                                                .oneOf("notification_type", "smn", "fun")))
                .filters("notification_name");
    }

    private static Obj settings(Call call, String ownId) {
        Obj in = call.body().require("notification_name", "operation_type");
        Obj settings = Obj.of("operations", List.of(), "notify_user_list", List.of())
                .merge(in.take(
                        "notification_name",
                        "operation_type=complete|customized",
                        "agency_name",
                        "operations:objs",
                        "notify_user_list:objs",
                        "topic_id",
                        "filter:obj"));
        if (settings.is("operation_type", "customized")
                && settings.objs("operations").isEmpty()) {
            throw ApiError.badRequest("A customized notification needs 'operations'");
        }
        String name = in.str("notification_name");
        if (CtsState.of(call).notifications.where("notification_name", name).stream()
                .anyMatch(other -> !other.is("notification_id", ownId))) {
            throw ApiError.badRequest("Notification " + name + " already exists");
        }
        return settings.set("notification_type", in.str("topic_id", "").startsWith("urn:fss:") ? "fun" : "smn");
    }

    private static Obj changed(Call call, Obj row) {
        call.changed("notification", row.str("notification_id"), row.str("notification_name"));
        return row;
    }
}

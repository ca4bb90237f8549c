package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Alarm rules and their records in v2. */
final class AlarmV2Routes {
    private static final String ALARMS = "/v2/{project_id}/alarms";
    private static final String ALARM = ALARMS + "/{alarm_id}";
    private static final Paging PAGING = Paging.offset(10, 100).total("count");

    private AlarmV2Routes() {}

    static void register(Routes api) {
        api.post(ALARMS, c -> AlarmRules.create(c, c.body()).pick("alarm_id")).status(201);
        api.list(ALARMS, "alarms", c -> CesState.of(c).alarms)
                .filters("alarm_id", "namespace", "enterprise_project_id", "product_name", "resource_level")
                .contains("name")
                .filter(
                        "resource_id",
                        (rule, id) -> AlarmRules.watched(rule).stream().anyMatch(resource -> isResource(resource, id)))
                .paging(PAGING)
                .view((c, rule) -> rule.copy().set("resources", AlarmRules.watched(rule), "tags", Tags.list(rule)));
        api.post(ALARMS + "/action", c -> {
                    boolean enabled = c.body().bool("alarm_enabled");
                    return each(c, rule -> AlarmRules.enable(c, rule, enabled));
                })
                .action("updateAlarmAction");
        api.post(ALARMS + "/batch-delete", c -> each(c, rule -> AlarmRules.delete(c, rule)))
                .action("deleteAlarm");
        api.put(
                ALARM + "/notifications",
                c -> AlarmRules.changed(c, AlarmRules.inPath(c))
                        .merge(AlarmRules.notifications(c.body()))
                        .pick(
                                "notification_enabled",
                                "alarm_notifications",
                                "ok_notifications",
                                "notification_begin_time",
                                "notification_end_time",
                                "effective_timezone"));
        api.list(ALARM + "/policies", "policies", c -> AlarmRules.inPath(c).objs("policies"))
                .paging(PAGING);
        api.put(ALARM + "/policies", c -> {
            Obj rule = AlarmRules.inPath(c).set("policies", AlarmRules.policies(c.body()));
            AlarmEvaluation.invalidate(CesState.of(c), rule);
            return AlarmRules.changed(c, rule).pick("policies");
        });
        api.list(ALARM + "/resources", "resources", c -> AlarmRules.watched(AlarmRules.inPath(c)))
                .paging(PAGING)
                .finish((c, reply) -> reply.set(
                        "resources",
                        reply.objs("resources").stream()
                                .map(resource -> resource.objs("dimensions"))
                                .toList()));
        api.command("POST", ALARM + "/resources/batch-create", 200, c -> changeResources(c, Set::addAll))
                .action("addAlarmResources");
        api.command("POST", ALARM + "/resources/batch-delete", 200, c -> {
                    changeResources(c, (watched, given) -> given.forEach(watched::remove));
                    AlarmEvaluation.invalidate(CesState.of(c), AlarmRules.inPath(c));
                })
                .action("deleteAlarmResources");
        api.list(
                        "/v2/{project_id}/alarm-histories",
                        "alarm_histories",
                        c -> V1Lists.ordered(c, CesState.of(c).history.all()))
                .filters("alarm_id", "record_id", "status", "level", "namespace=metric.namespace")
                .contains("name")
                .filter("resource_id", (row, id) -> isResource(row.obj("metric"), id))
                .filter("from", (row, time) -> !instant(row.str("end_time")).isBefore(instant(time)))
                .filter("to", (row, time) -> !instant(row.str("end_time")).isAfter(instant(time)))
                .paging(PAGING);
    }

    private static Obj each(Call call, Consumer<Obj> effect) {
        List<String> ids = call.body().require("alarm_ids").strings("alarm_ids");
        List<Obj> rules = ids.stream().map(CesState.of(call).alarms::get).toList();
        rules.forEach(effect);
        return Obj.of("alarm_ids", ids);
    }

    private static void changeResources(Call call, BiConsumer<Set<Obj>, List<Obj>> change) {
        Obj rule = AlarmRules.inPath(call);
        Set<Obj> watched = new LinkedHashSet<>(AlarmRules.watched(rule));
        change.accept(watched, AlarmRules.resources(call.body()));
        AlarmRules.changed(call, rule).hidden().set("resources", List.copyOf(watched));
    }

    /** A resource's id is the values of its dimensions, ordered by name and joined by commas. */
    private static boolean isResource(Obj resource, String id) {
        return resource.objs("dimensions").stream()
                .sorted(Comparator.comparing(dimension -> dimension.str("name")))
                .map(dimension -> dimension.str("value", ""))
                .collect(Collectors.joining(","))
                .equals(id);
    }

    private static Instant instant(String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            throw ApiError.badRequest("'" + text + "' is not a time such as 2024-05-01T08:00:00+08:00");
        }
    }
}

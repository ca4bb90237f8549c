package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;

/** Alarm rules as v1 shows them: by their first policy and their first resource. */
final class AlarmV1Routes {
    private static final String ALARMS = "/V1.0/{project_id}/alarms";

    private AlarmV1Routes() {}

    static void register(Routes api) {
        api.post(ALARMS, c -> AlarmRules.create(c, asV2(c.body())).pick("alarm_id"))
                .status(201);
        api.list(
                        ALARMS,
                        "metric_alarms",
                        c -> V1Lists.ordered(c, CesState.of(c).alarms.all()))
                .query("order")
                .filters("enterprise_project_id")
                .paging(V1Lists.paging("alarm_id", 100))
                .view((c, rule) -> view(rule));
        api.get(ALARMS + "/{alarm_id}", c -> Obj.of("metric_alarms", List.of(view(AlarmRules.inPath(c)))));
        api.command("DELETE", ALARMS + "/{alarm_id}", 204, c -> AlarmRules.delete(c, AlarmRules.inPath(c)));
        api.command(
                "PUT",
                ALARMS + "/{alarm_id}/action",
                204,
                c -> AlarmRules.enable(c, AlarmRules.inPath(c), c.body().bool("alarm_enabled")));
        api.get(
                "/V1.0/{project_id}/quotas",
                c -> Obj.of(
                                "resources",
                                List.of(Obj.of(
                                        "type",
                                        "alarm",
                                        "used",
                                        CesState.of(c).alarms.size(),
                                        "unit",
                                        "",
                                        "quota",
                                        AlarmRules.QUOTA)))
                        .in("quotas"));
    }

    private static Obj asV2(Obj in) {
        Obj metric = in.obj("metric");
        Obj policy = in.obj("condition")
                .copy()
                .set("metric_name", metric.str("metric_name"), "level", in.integer("alarm_level", 2));
        return metric.pick("namespace", "resource_group_id")
                .merge(in.pick("enterprise_project_id"))
                .set("name", in.str("alarm_name"), "description", in.str("alarm_description", ""))
                .set("type", in.str("alarm_type", "MULTI_INSTANCE"), "enabled", in.bool("alarm_enabled", true))
                .set("policies", List.of(policy), "resources", List.of(metric.objs("dimensions")))
                .set("notification_enabled", in.bool("alarm_action_enabled", false))
                .set(
                        "notification_begin_time",
                        in.get("alarm_action_begin_time"),
                        "notification_end_time",
                        in.get("alarm_action_end_time"))
                .set("alarm_notifications", renamed(in.objs("alarm_actions"), "notificationList", "notification_list"))
                .set("ok_notifications", renamed(in.objs("ok_actions"), "notificationList", "notification_list"));
    }

    private static Obj view(Obj rule) {
        Obj policy = rule.objs("policies").get(0);
        List<Obj> dimensions = AlarmRules.watched(rule).stream()
                .findFirst()
                .map(first -> first.objs("dimensions"))
                .orElse(List.of());
        return rule.pick("alarm_id", "enterprise_project_id", "effective_timezone")
                .set("alarm_name", rule.get("name"), "alarm_description", rule.get("description"))
                .set("metric", new Metric(rule.str("namespace"), policy.str("metric_name"), dimensions).view())
                .set("condition", AlarmEvaluation.condition(policy), "alarm_level", policy.get("level"))
                .set("alarm_enabled", rule.get("enabled"), "alarm_action_enabled", rule.get("notification_enabled"))
                .set(
                        "alarm_actions",
                        renamed(rule.objs("alarm_notifications"), "notification_list", "notificationList"))
                .set("ok_actions", renamed(rule.objs("ok_notifications"), "notification_list", "notificationList"))
                .set(
                        "update_time",
                        rule.hidden().get("updated"),
                        "alarm_state",
                        rule.hidden().get("state"))
                .setIfPresent("alarm_type", rule.str("type").startsWith("EVENT.") ? rule.get("type") : null)
                .setIfPresent("alarm_action_begin_time", rule.get("notification_begin_time"))
                .setIfPresent("alarm_action_end_time", rule.get("notification_end_time"));
    }

    private static List<Obj> renamed(List<Obj> actions, String from, String to) {
        return actions.stream().map(action -> action.copy().rename(from, to)).toList();
    }
}

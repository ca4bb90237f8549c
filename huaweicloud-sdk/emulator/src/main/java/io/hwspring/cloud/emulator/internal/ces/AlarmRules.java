package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.util.List;
import java.util.Set;

/** Checks, stores and removes alarm rules, for both versions of the API. */
final class AlarmRules {
    static final int QUOTA = 1000;

    private AlarmRules() {}

    /** Takes a rule in the shape of v2. */
    static Obj create(Call call, Obj in) {
        Table alarms = CesState.of(call).alarms;
        if (in.has("resource_group_id") || in.has("alarm_template_id")) {
            throw ApiError.notImplemented("resource groups and alarm templates");
        }
        if (alarms.size() >= QUOTA) {
            throw ApiError.forbidden("ces.0018", "The quota of " + QUOTA + " alarm rules is used up");
        }
        Obj rule = Obj.of(
                        "alarm_id", "al" + call.now().toEpochMilli() + Ids.hex().substring(0, 9))
                .set("description", "", "enterprise_project_id", "0", "namespace", Metric.namespace(in))
                .set("alarm_notifications", List.of(), "ok_notifications", List.of())
                .merge(
                        in.require("name", "type", "enabled")
                                .take(
                                        "name",
                                        "description",
                                        "enabled:bool",
                                        "enterprise_project_id",
                                        "product_name",
                                        "resource_level=product|dimension",
                                        "type=EVENT.SYS|EVENT.CUSTOM|DNSHealthCheck|RESOURCE_GROUP|MULTI_INSTANCE|ALL_INSTANCE"))
                .merge(notifications(in))
                .set("policies", policies(in));
        rule.hidden().set("resources", resources(in), "state", "insufficient_data");
        Tags.put(rule, in.objs("tags"));
        return changed(call, alarms.add(rule));
    }

    static void delete(Call call, Obj rule) {
        CesState.of(call).alarms.remove(changed(call, rule).str("alarm_id"));
        AlarmEvaluation.invalidate(CesState.of(call), rule);
    }

    static void enable(Call call, Obj rule, boolean enabled) {
        changed(call, rule).set("enabled", enabled);
        if (!enabled) {
            AlarmEvaluation.invalidate(CesState.of(call), rule);
        }
    }

    static Obj changed(Call call, Obj rule) {
        rule.hidden().set("updated", call.now().toEpochMilli());
        call.changed("alarm", rule.str("alarm_id"), rule.str("name"));
        return rule;
    }

    static Obj inPath(Call call) {
        return CesState.of(call).alarms.get(call.path("alarm_id"));
    }

    static Obj notifications(Obj in) {
        Obj settings = in.require("notification_enabled")
                .take(
                        "notification_enabled:bool",
                        "notification_begin_time",
                        "notification_end_time",
                        "effective_timezone");
        for (String key : List.of("alarm_notifications", "ok_notifications")) {
            if (in.has(key)) {
                settings.set(
                        key,
                        in.objs(key).stream()
                                .map(action -> Obj.of(
                                        "type",
                                        action.str("type"),
                                        "notification_list",
                                        action.strings("notification_list")))
                                .toList());
            }
        }
        return settings;
    }

    static List<Obj> policies(Obj in) {
        if (in.objs("policies").isEmpty()) {
            throw ApiError.badRequest("'policies' must hold at least one policy");
        }
        return in.objs("policies").stream().map(AlarmRules::policy).toList();
    }

    private static Obj policy(Obj given) {
        if (given.has("hierarchical_value")) {
            throw ApiError.notImplemented("thresholds by level (hierarchical_value)");
        }
        Obj policy = Obj.of("level", 2, "suppress_duration", 0, "unit", "")
                .merge(given.require("metric_name", "period", "value", "comparison_operator")
                        .take(
                                "metric_name",
                                "period:int",
                                "value:number",
                                "unit",
                                "suppress_duration:int",
                                "level:int",
                                "namespace",
                                "dimension_name",
                                "comparison_operator"))
                .set("filter", given.oneOf("filter", Series.FILTERS), "count", given.between("count", 1, 180));
        if (policy.str("comparison_operator").startsWith("cycle_")) {
            throw ApiError.notImplemented("comparisons with the previous period");
        }
        policy.oneOf("comparison_operator", ">", ">=", "<", "<=", "=", "!=");
        policy.between("level", 1, 4);
        if (!Set.of(0, 1, 300, 1200, 3600, 14_400, 86_400).contains(policy.integer("period"))) {
            throw ApiError.badRequest("'period' must be one of 0, 1, 300, 1200, 3600, 14400, 86400");
        }
        return policy;
    }

    /** The wire has an array of arrays of dimensions; each becomes {@code {dimensions}}. */
    static List<Obj> resources(Obj in) {
        if (!(in.get("resources") instanceof List<?> resources)) {
            throw ApiError.badRequest("'resources' must be an array of arrays of dimensions");
        }
        return resources.stream()
                .map(resource -> Obj.of(
                        "dimensions",
                        Metric.dimensions(Obj.of("resources", resource).objs("resources"))))
                .distinct()
                .toList();
    }

    static List<Obj> watched(Obj rule) {
        return rule.hidden().objs("resources");
    }
}

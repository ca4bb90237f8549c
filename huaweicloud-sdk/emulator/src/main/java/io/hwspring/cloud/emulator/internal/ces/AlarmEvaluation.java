package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Holds new samples against the rules that watch them, and keeps the alarm records. */
final class AlarmEvaluation {
    private AlarmEvaluation() {}

    static void run(CesState ces, Series series, Instant now) {
        Metric metric = series.metric;
        for (Obj rule : ces.alarms.where(rule -> rule.bool("enabled") && watches(rule, metric))) {
            List<Obj> policies = rule.objs("policies").stream()
                    .filter(policy -> policy.is("metric_name", metric.name()))
                    .toList();
            if (policies.isEmpty()) {
                continue;
            }
            Optional<Obj> met = policies.stream()
                    .filter(policy -> isMet(policy, series, now))
                    .min(Comparator.comparingInt(policy -> policy.integer("level")));
            Optional<Obj> open = openRecords(ces, rule).stream()
                    .filter(row -> row.hidden().is("series", metric.key()))
                    .findFirst();
            String time = Times.SECONDS_Z.format(now);
            if (met.isPresent()) {
                Obj row = open.orElseGet(() -> ces.history.add(newRecord(rule, met.get(), metric, time)))
                        .set("last_alarm_time", time, "end_time", time);
                if (open.isEmpty()) {
                    announce(ces, rule, row, series, now);
                }
                ces.alarmRaised.forEach(listener -> listener.accept(rule));
            } else if (open.isPresent()) {
                Obj row = open.get().set("status", "ok", "alarm_recovery_time", time, "end_time", time);
                announce(ces, rule, row, series, now);
            }
            rule.hidden().set("state", openRecords(ces, rule).isEmpty() ? "ok" : "alarm");
        }
    }

    /** Closes the open records of a rule that was changed, disabled or deleted. */
    static void invalidate(CesState ces, Obj rule) {
        openRecords(ces, rule).forEach(row -> row.set("status", "invalid"));
        rule.hidden().set("state", "insufficient_data");
    }

    private static void announce(CesState ces, Obj rule, Obj row, Series series, Instant now) {
        latest(row.obj("condition"), series, now).stream()
                .findFirst()
                .ifPresent(value -> AlarmMessages.publish(ces.project, rule, row, value));
    }

    private static List<Obj> openRecords(CesState ces, Obj rule) {
        return ces.history.where(row -> row.is("alarm_id", rule.str("alarm_id")) && row.is("status", "alarm"));
    }

    private static boolean watches(Obj rule, Metric metric) {
        List<Obj> resources = AlarmRules.watched(rule);
        return rule.is("namespace", metric.namespace())
                && !rule.str("type").startsWith("EVENT.")
                && (resources.isEmpty()
                        ? rule.is("type", "ALL_INSTANCE")
                        : resources.stream().anyMatch(resource -> metric.has(resource.objs("dimensions"))));
    }

    /** Newest first. The period that is still running counts, so that a test need not wait for its end. */
    private static List<Double> latest(Obj policy, Series series, Instant now) {
        int period = Math.max(Series.RAW, policy.integer("period"));
        return series.aggregate(0, Long.MAX_VALUE, period, policy.str("filter"), now).descendingMap().values().stream()
                .limit(policy.integer("count"))
                .toList();
    }

    private static boolean isMet(Obj policy, Series series, Instant now) {
        double threshold = policy.decimal("value").doubleValue();
        List<Double> latest = latest(policy, series, now);
        return latest.size() == policy.integer("count")
                && latest.stream().allMatch(value -> switch (policy.str("comparison_operator")) {
                    case ">" -> value > threshold;
                    case ">=" -> value >= threshold;
                    case "<" -> value < threshold;
                    case "<=" -> value <= threshold;
                    case "=" -> value == threshold;
                    default -> value != threshold;
                });
    }

    private static Obj newRecord(Obj rule, Obj policy, Metric metric, String time) {
        Obj row = rule.pick("alarm_id", "name", "type")
                .set("record_id", "ah" + Ids.hex().substring(0, 22), "status", "alarm", "level", policy.get("level"))
                .set("action_enabled", rule.get("notification_enabled"), "begin_time", time, "first_alarm_time", time)
                .set("alarm_actions", rule.get("alarm_notifications"), "ok_actions", rule.get("ok_notifications"))
                .set("metric", metric.view(), "condition", condition(policy));
        row.hidden().set("series", metric.key());
        return row;
    }

    static Obj condition(Obj policy) {
        return policy.pick("period", "filter", "comparison_operator", "value", "unit", "count", "suppress_duration");
    }
}

package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.smn.SmnApi;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tells a rule's topics when an alarm begins or ends. */
final class AlarmMessages {
    private static final List<String> LEVELS = List.of("Critical", "Major", "Minor", "Informational");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "yyyy/MM/dd HH:mm:ss 'GMT+00:00'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private AlarmMessages() {}

    /** @param value the latest value, in the terms of the record's condition */
    static void publish(Project project, Obj rule, Obj alarmRecord, double value) {
        if (!rule.bool("notification_enabled", false)) {
            return;
        }
        boolean firing = alarmRecord.is("status", "alarm");
        String level = LEVELS.get(alarmRecord.integer("level") - 1);
        String subject = "[" + level + " alarm" + (firing ? "" : " cleared") + "] Cloud Eye: " + rule.str("name");
        Obj data = data(project, alarmRecord, value).set("IsAlarm", firing, "AlarmLevel", level);
        String text = Obj.of("version", "v1", "data", data).toString();
        rule.objs(firing ? "alarm_notifications" : "ok_notifications").stream()
                .filter(action -> action.is("type", "notification"))
                .flatMap(action -> action.strings("notification_list").stream())
                .distinct()
                .forEach(topicUrn -> SmnApi.publish(project.account(), topicUrn, subject, text));
    }

    /** The cloud has names for people, in the account's language, where this has ids. */
    private static Obj data(Project project, Obj alarmRecord, double value) {
        Obj metric = alarmRecord.obj("metric");
        Obj condition = alarmRecord.obj("condition");
        String unit = condition.str("unit", "");
        String resource = joined(metric, "value");
        return Obj.of("AccountName", project.account().name(), "Region", project.region(), "RegionId", project.region())
                .set("Namespace", metric.get("namespace"), "MetricName", metric.get("metric_name"))
                .set("DimensionName", joined(metric, "name"), "ResourceName", resource, "ResourceId", resource)
                .set("AlarmRuleName", alarmRecord.get("name"), "AlarmRecordID", alarmRecord.get("record_id"))
                .set("AlarmTime", TIME.format(project.now()))
                .set(
                        "CurrentData",
                        String.format(Locale.ROOT, "%.2f %s", value, unit).strip())
                .set("IsOriginalValue", condition.integer("period") <= Series.RAW, "Filter", condition.get("filter"))
                .set("ComparisonOperator", condition.get("comparison_operator"), "Count", condition.get("count"))
                .set("Value", (condition.decimal("value").stripTrailingZeros().toPlainString() + " " + unit).strip())
                .set("Unit", unit);
    }

    private static String joined(Obj metric, String field) {
        return metric.objs("dimensions").stream()
                .map(dimension -> dimension.str(field, ""))
                .collect(Collectors.joining(","));
    }
}

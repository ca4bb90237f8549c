package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs scaling policies: by hand, on an alarm, or by the clock. Schedules are in UTC. */
final class Policies {
    private Policies() {}

    static void execute(AsState state, Obj policy) {
        Group group = state.group(policy.str(AsState.GROUP_ID));
        Obj action = policy.obj("scaling_policy_action");
        int current = group.row.integer(Group.DESIRED);
        int step = action.has("instance_percentage")
                ? Math.max(1, current * action.integer("instance_percentage") / 100)
                : action.integer("instance_number", 1);
        int wanted = switch (action.str("operation", "ADD")) {
            case "ADD" -> current + step;
            case "SET" -> step;
            default -> current - step;
        };
        group.row.set(
                Group.DESIRED,
                Math.max(
                        group.row.integer("min_instance_number"),
                        Math.min(group.row.integer("max_instance_number"), wanted)));
        group.row
                .hidden()
                .set(
                        "coolUntil",
                        state.project
                                .now()
                                .plusSeconds(policy.integer("cool_down_time"))
                                .toEpochMilli());
        group.reconcile();
    }

    static boolean isActive(AsState state, Obj policy) {
        return policy.is("policy_status", "INSERVICE")
                && state.group(policy.str(AsState.GROUP_ID)).isEnabled();
    }

    /** Only alarms are held back by the cooling time. */
    static void onAlarm(AsState state, Obj alarm) {
        for (Obj policy : state.policies.where("alarm_id", alarm.get("alarm_id"))) {
            long coolUntil =
                    state.groups.get(policy.str(AsState.GROUP_ID)).hidden().longValue("coolUntil", 0);
            if (policy.is("scaling_policy_type", "ALARM")
                    && isActive(state, policy)
                    && coolUntil <= state.project.now().toEpochMilli()) {
                execute(state, policy);
            }
        }
    }

    /** Runs, in their order, the launches that fell since the last look. */
    static void runDue(AsState state) {
        Instant now = state.project.now();
        List<Map.Entry<Instant, Obj>> due = new ArrayList<>();
        for (Obj policy : state.policies) {
            if (isActive(state, policy)) {
                launches(policy, policy.hidden().get("checked", Instant.class), now)
                        .forEach(time -> due.add(Map.entry(time, policy)));
            }
            policy.hidden().set("checked", now);
        }
        due.stream().sorted(Map.Entry.comparingByKey()).forEach(launch -> execute(state, launch.getValue()));
    }

    /** Those after {@code from} and up to {@code to}. It also refuses a malformed schedule. */
    static List<Instant> launches(Obj policy, Instant from, Instant to) {
        if (policy.is("scaling_policy_type", "ALARM")) {
            return List.of();
        }
        Obj schedule = policy.obj("scheduled_policy");
        Stream<Instant> times = policy.is("scaling_policy_type", "SCHEDULED")
                ? Stream.of(minute(schedule.str("launch_time")))
                : recurring(schedule, from, to);
        return times.filter(time -> time.isAfter(from) && !time.isAfter(to)).toList();
    }

    private static Stream<Instant> recurring(Obj schedule, Instant from, Instant to) {
        String type = schedule.oneOf("recurrence_type", "Daily", "Weekly", "Monthly");
        if (!schedule.str("launch_time").matches("([01]\\d|2[0-3]):[0-5]\\d")) {
            throw ApiError.badRequest("The 'launch_time' of a recurring policy must be like 16:00");
        }
        LocalTime time = LocalTime.parse(schedule.str("launch_time"));
        List<String> days = type.equals("Daily")
                ? List.of()
                : List.of(schedule.str("recurrence_value").split(", ?"));
        Instant start = schedule.has("start_time") ? minute(schedule.str("start_time")) : Instant.MIN;
        Instant end = minute(schedule.str("end_time"));
        LocalDate last = LocalDate.ofInstant(to, ZoneOffset.UTC);
        // The week starts with Sunday as 1.
        return Stream.iterate(
                        LocalDate.ofInstant(from, ZoneOffset.UTC), day -> !day.isAfter(last), day -> day.plusDays(1))
                .filter(day -> days.isEmpty()
                        || days.contains(String.valueOf(
                                type.equals("Weekly") ? day.getDayOfWeek().getValue() % 7 + 1 : day.getDayOfMonth())))
                .map(day -> day.atTime(time).toInstant(ZoneOffset.UTC))
                .filter(launch -> !launch.isBefore(start) && !launch.isAfter(end));
    }

    private static Instant minute(String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            throw ApiError.badRequest("'" + text + "' is not a time such as 2024-05-01T08:00Z");
        }
    }
}

package io.hwspring.cloud.ces;

import io.hwspring.cloud.ces.model.Alarm;
import io.hwspring.cloud.ces.model.CreateAlarmRequest;
import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.core.internal.client.Batches;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.core.internal.service.EnterpriseProjects;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The hand-written methods of {@link Alarms}. */
final class AlarmsExtension {

    private static final int MOST_PER_DELETE = 10;

    private AlarmsExtension() {}

    /**
     * Creates an alarm and reads it back.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static Alarm create(Alarms alarms, CreateAlarmRequest request) {
        boolean hasTargets = !request.alarmNotifications().isEmpty()
                || !request.okNotifications().isEmpty();
        CreateAlarmRequest complete = request.toBuilder()
                .notificationEnabled(Objects.requireNonNullElse(request.notificationEnabled(), hasTargets))
                .build();
        return Lookup.readBack("ces alarms.create", alarms.createRule(complete), alarms::get);
    }

    /** Reads an alarm. Its {@code resources} may be only some of those that {@code listResources} gives. */
    static Alarm get(Alarms alarms, String alarmId) {
        // The read is a list, and needs a filter as lists do. The configured one could hide the alarm.
        boolean filtered = alarms.executor().enterpriseProjects().filter() != null;
        return alarms.read(alarmId, query -> query.enterpriseProjectId(filtered ? EnterpriseProjects.ALL : null));
    }

    /** Deletes an alarm, and returns its id if it was deleted. */
    static List<String> delete(Alarms alarms, String alarmId) {
        return alarms.deleteBatch(Collections.singletonList(alarmId));
    }

    /**
     * Deletes any number of alarms, 10 to a call, and returns the ids of those that were deleted. If a call fails,
     * those of the earlier ones are gone.
     */
    static List<String> delete(Alarms alarms, List<String> alarmIds) {
        if (alarmIds == null || alarmIds.size() <= MOST_PER_DELETE) {
            return alarms.deleteBatch(alarmIds);
        }
        return Batches.of(alarmIds, MOST_PER_DELETE).stream()
                .flatMap(some -> alarms.deleteBatch(some).stream())
                .toList();
    }

    /** As {@code delete}, but the result is false if there was nothing to delete. */
    static boolean deleteIfExists(Alarms alarms, String alarmId) {
        return !Lookup.isAbsent(() -> get(alarms, alarmId)) && Lookup.unlessAbsent(() -> delete(alarms, alarmId));
    }
}

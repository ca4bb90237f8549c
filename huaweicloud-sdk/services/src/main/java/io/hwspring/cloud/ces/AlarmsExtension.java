package io.hwspring.cloud.ces;

import io.hwspring.cloud.ces.model.Alarm;
import io.hwspring.cloud.ces.model.CreateAlarmRequest;
import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.core.internal.client.Lookup;
import java.util.Objects;

/** The hand-written methods of {@link Alarms}. */
final class AlarmsExtension {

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
}

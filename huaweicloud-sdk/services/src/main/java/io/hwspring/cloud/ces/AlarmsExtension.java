package io.hwspring.cloud.ces;

import io.hwspring.cloud.ces.model.Alarm;
import io.hwspring.cloud.ces.model.CreateAlarmRequest;
import java.util.Objects;
import java.util.function.Consumer;

/** The hand-written methods of {@link Alarms}. */
final class AlarmsExtension {

    private AlarmsExtension() {}

    /** Creates an alarm, and reads it in a second call. */
    static Alarm create(Alarms alarms, Consumer<CreateAlarmRequest.Builder> request) {
        CreateAlarmRequest.Builder builder = CreateAlarmRequest.builder();
        request.accept(builder);
        return create(alarms, builder.build());
    }

    /** Creates an alarm, and reads it in a second call. */
    static Alarm create(Alarms alarms, CreateAlarmRequest request) {
        boolean hasTargets = !request.alarmNotifications().isEmpty()
                || !request.okNotifications().isEmpty();
        CreateAlarmRequest complete = request.toBuilder()
                .notificationEnabled(Objects.requireNonNullElse(request.notificationEnabled(), hasTargets))
                .build();
        return NewAlarms.read(alarms.createRule(complete), alarms::get);
    }
}

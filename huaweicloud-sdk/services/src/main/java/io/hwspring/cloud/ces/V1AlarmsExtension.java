package io.hwspring.cloud.ces;

import io.hwspring.cloud.ces.model.V1Alarm;
import io.hwspring.cloud.ces.model.V1CreateAlarmRequest;
import java.util.function.Consumer;

/** The hand-written methods of {@link V1Alarms}. */
final class V1AlarmsExtension {

    private V1AlarmsExtension() {}

    /** Creates an alarm, and reads it in a second call. */
    static V1Alarm create(V1Alarms alarms, Consumer<V1CreateAlarmRequest.Builder> request) {
        V1CreateAlarmRequest.Builder builder = V1CreateAlarmRequest.builder();
        request.accept(builder);
        return create(alarms, builder.build());
    }

    /** Creates an alarm, and reads it in a second call. */
    static V1Alarm create(V1Alarms alarms, V1CreateAlarmRequest request) {
        return NewAlarms.read(alarms.createRule(request), alarms::get);
    }
}

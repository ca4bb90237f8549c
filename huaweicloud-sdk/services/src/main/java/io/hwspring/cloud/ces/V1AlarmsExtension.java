package io.hwspring.cloud.ces;

import io.hwspring.cloud.ces.model.V1Alarm;
import io.hwspring.cloud.ces.model.V1CreateAlarmRequest;
import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.core.internal.client.Lookup;

/** The hand-written methods of {@link V1Alarms}. */
final class V1AlarmsExtension {

    private V1AlarmsExtension() {}

    /**
     * Creates an alarm and reads it back.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static V1Alarm create(V1Alarms alarms, V1CreateAlarmRequest request) {
        return Lookup.readBack("ces v1.alarms.create", alarms.createRule(request), alarms::get);
    }
}

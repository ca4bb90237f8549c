package io.hwspring.cloud.emulator.internal.cts;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Table;

/** A project's trackers and notifications, in the shapes of v3. */
final class CtsState {
    final Table trackers = new Table("Tracker", "CTS.0214");
    final Table notifications = new Table("Notification", "CTS.0901", "notification_id");

    static CtsState of(Call call) {
        return call.project().state(CtsState.class, project -> new CtsState());
    }

    Obj tracker(String name) {
        return trackers.first("tracker_name", name)
                .orElseThrow(() -> ApiError.notFound("CTS.0214", "Tracker " + name + " could not be found"));
    }
}

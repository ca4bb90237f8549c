package io.hwspring.cloud.emulator.internal.cts;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Cloud Trace Service: trackers, notifications, and traces of the changes made in the emulator. */
public final class CtsApi {
    private CtsApi() {}

    public static void register(Routes api) {
        TrackerRoutes.register(api);
        NotificationRoutes.register(api);
        TraceRoutes.register(api);
    }
}

package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Cloud Eye: custom metrics, and the alarm rules that watch them. */
public final class CesApi {
    private CesApi() {}

    public static void register(Routes api) {
        MetricRoutes.register(api);
        AlarmV1Routes.register(api);
        AlarmV2Routes.register(api);
    }
}

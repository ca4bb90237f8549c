package io.hwspring.cloud.emulator.internal.tms;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class TmsApi {
    private TmsApi() {}

    public static void register(Routes api) {
        PredefinedTags.register(api);
        ResourceTags.register(api);
    }
}

package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class CesApi {
    private CesApi() {}

    public static void register(Routes api) {}
}

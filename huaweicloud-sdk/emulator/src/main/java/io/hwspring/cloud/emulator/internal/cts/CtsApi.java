package io.hwspring.cloud.emulator.internal.cts;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class CtsApi {
    private CtsApi() {}

    public static void register(Routes api) {}
}

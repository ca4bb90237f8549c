package io.hwspring.cloud.emulator.internal.bss;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class BssApi {
    private BssApi() {}

    public static void register(Routes api) {}
}

package io.hwspring.cloud.emulator.internal.evs;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class EvsApi {
    private EvsApi() {}

    public static void register(Routes api) {}
}

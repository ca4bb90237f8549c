package io.hwspring.cloud.emulator.internal.eps;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class EpsApi {
    private EpsApi() {}

    public static void register(Routes api) {}
}

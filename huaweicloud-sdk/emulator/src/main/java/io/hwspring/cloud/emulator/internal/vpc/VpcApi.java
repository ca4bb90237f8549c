package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class VpcApi {
    private VpcApi() {}

    public static void register(Routes api) {}
}

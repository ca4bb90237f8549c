package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class AsApi {
    private AsApi() {}

    public static void register(Routes api) {}
}

package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class EcsApi {
    private EcsApi() {}

    public static void register(Routes api) {}
}

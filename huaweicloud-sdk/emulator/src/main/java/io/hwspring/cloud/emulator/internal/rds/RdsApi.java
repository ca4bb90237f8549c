package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class RdsApi {
    private RdsApi() {}

    public static void register(Routes api) {}
}

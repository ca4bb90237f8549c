package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class ElbApi {
    private ElbApi() {}

    public static void register(Routes api) {}
}

package io.hwspring.cloud.emulator.internal.cdn;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class CdnApi {
    private CdnApi() {}

    public static void register(Routes api) {}
}

package io.hwspring.cloud.emulator.internal.ims;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class ImsApi {
    private ImsApi() {}

    public static void register(Routes api) {}
}

package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers the service's routes. */
public final class IamApi {
    private IamApi() {}

    public static void register(Routes api, Sessions sessions) {
        new Tokens(sessions).register(api);
        Catalog.register(api);
        Projects.register(api);
        Users.register(api);
        Groups.register(api);
        AccessKeys.register(api);
        Agencies.register(api);
        Roles.register(api);
        Grants.register(api);
    }
}

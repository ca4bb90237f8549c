package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** The routes of the Elastic Cloud Server service, with Nova. */
public final class EcsApi {

    private EcsApi() {}

    public static void register(Routes api) {
        CloudServers.register(api);
        ServerLists.register(api);
        ServerJobs.register(api);
        DiskRoutes.register(api);
        NicRoutes.register(api);
        Passwords.register(api);
        Flavors.register(api);
        ServerGroups.register(api);
        Limits.register(api);
        NovaServers.register(api);
        NovaActions.register(api);
        NovaProxies.register(api);
        KeyPairs.register(api);
        History.register(api);
        api.resourceType("ecs", "name", project -> EcsState.of(project).servers);
    }
}

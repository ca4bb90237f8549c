package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Relational Database Service. No engine runs: databases and accounts are names, and the logs are empty. */
public final class RdsApi {
    static final String V3 = "/v3/{project_id}";
    static final String INSTANCE = V3 + "/instances/{instance_id}";

    private RdsApi() {}

    public static void register(Routes api) {
        CatalogRoutes.register(api);
        InstanceRoutes.register(api);
        DatabaseRoutes.register(api);
        BackupRoutes.register(api);
        ParameterRoutes.register(api);
        api.resourceType("rds", "name", project -> RdsState.of(project).instances);
    }
}

package io.hwspring.cloud.emulator.internal.csms;

import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Cloud Secret Management Service: secrets, their versions and stages, and rotation. */
public final class CsmsApi {
    static final String SECRET = "/v1/{project_id}/secrets/{secret_name}";

    private CsmsApi() {}

    public static void register(Routes api) {
        SecretRoutes.register(api);
        VersionRoutes.register(api);
        RotationRoutes.register(api);
        api.tags("/v1/{project_id}/csms/{secret_id}", call -> CsmsState.of(call).secrets)
                .list()
                .action()
                .projectWide();
        api.resourceType("csms", "name", project -> CsmsState.of(project).secrets);
    }

    static Paging paging(String markerKey) {
        return Paging.marker(50, 1000).idKey(markerKey).forwardPageInfo();
    }
}

package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Registers ELB v3, ELB v2 and LBaaS. */
public final class ElbApi {

    private ElbApi() {}

    public static void register(Routes api) {
        for (Family family : Family.values()) {
            LoadBalancerRoutes.register(api, family);
            ListenerRoutes.register(api, family);
            PoolRoutes.register(api, family);
            PolicyRoutes.register(api, family);
            CertificateRoutes.register(api, family);
        }
        AccessControlRoutes.register(api);
        CatalogRoutes.register(api);
        api.tags("/v2.0/{project_id}/loadbalancers/{loadbalancer_id}", call -> ElbState.of(call).loadBalancers)
                .all();
        api.tags("/v2.0/{project_id}/listeners/{listener_id}", call -> ElbState.of(call).listeners)
                .all();
        api.resourceType("loadbalancers", "name", project -> ElbState.of(project).loadBalancers);
        api.resourceType("listeners", "name", project -> ElbState.of(project).listeners);
    }
}

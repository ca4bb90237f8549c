package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Auto Scaling: groups that make and remove real emulated servers. */
public final class AsApi {
    static final String V1 = "/autoscaling-api/v1/{project_id}";
    static final Paging PAGING = Paging.offset(20, 100)
            .named("start_number", "limit")
            .total("total_number")
            .footer((reply, slice) -> reply.set("start_number", slice.from(), "limit", slice.size()));

    private AsApi() {}

    public static void register(Routes api) {
        ConfigurationRoutes.register(api);
        GroupRoutes.register(api);
        MemberRoutes.register(api);
        PolicyRoutes.register(api);
        HookRoutes.register(api);
        QuotaRoutes.register(api);
        api.resourceType("scaling_group", "scaling_group_name", project -> AsState.of(project).groups);
    }
}

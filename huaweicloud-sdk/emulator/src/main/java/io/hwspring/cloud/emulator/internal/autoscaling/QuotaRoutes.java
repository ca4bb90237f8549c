package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;

/** The quotas, which are also enforced. */
final class QuotaRoutes {
    static final int GROUPS = 25;
    static final int CONFIGURATIONS = 100;

    // These two are for each group.
    static final int POLICIES = 50;
    static final int INSTANCES = 300;

    private QuotaRoutes() {}

    static void register(Routes api) {
        api.get(
                AsApi.V1 + "/quotas",
                c -> reply(
                        quota("scaling_Group", AsState.of(c).groups.size(), GROUPS),
                        quota("scaling_Config", AsState.of(c).configurations.size(), CONFIGURATIONS),
                        quota("scaling_Policy", -1, POLICIES),
                        quota("scaling_Instance", -1, INSTANCES)));
        api.get(AsApi.V1 + "/quotas/{scaling_group_id}", c -> {
            Group group = AsState.groupInPath(c);
            return reply(
                    quota(
                            "scaling_Policy",
                            AsState.of(c)
                                    .policies
                                    .where(AsState.GROUP_ID, group.id())
                                    .size(),
                            POLICIES),
                    quota("scaling_Instance", group.members().size(), INSTANCES));
        });
    }

    static void check(int used, int quota, String plural) {
        if (used >= quota) {
            throw ApiError.badRequest("The quota of " + quota + " " + plural + " is used up");
        }
    }

    private static Obj quota(String type, int used, int quota) {
        return Obj.of("type", type, "used", used, "quota", quota, "max", quota, "min", 0);
    }

    private static Obj reply(Obj... quotas) {
        return Obj.of("resources", List.of(quotas)).in("quotas");
    }
}

package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.function.Function;

/** The roles of groups and agencies, in the account, in one project or in all. */
final class Grants {
    private Grants() {}

    static void register(Routes api) {
        Function<Call, String> account = call -> call.account().id();
        Function<Call, String> project = call -> Projects.target(call).id();
        routes(api, "/v3/domains/{domain_id}/groups/{group_id}/roles", account, Groups::group)
                .finish(Keystone::addLinks);
        routes(api, "/v3/projects/{target_project_id}/groups/{group_id}/roles", project, Groups::group)
                .finish(Keystone::addLinks);
        routes(api, "/v3.0/OS-AGENCY/domains/{domain_id}/agencies/{agency_id}/roles", account, Agencies::agency);
        routes(
                api,
                "/v3.0/OS-AGENCY/projects/{target_project_id}/agencies/{agency_id}/roles",
                project,
                Agencies::agency);
        routes(api, "/v3/OS-INHERIT/domains/{domain_id}/groups/{group_id}/roles", account, Groups::group)
                .finish(Keystone::addLinks);
    }

    private static Listing routes(Routes api, String path, Function<Call, String> scope, Function<Call, Obj> holder) {
        boolean inherited = path.contains("/OS-INHERIT/");
        String suffix = inherited ? "/inherited_to_projects" : "";
        String item = path + "/{role_id}" + suffix;
        Function<Call, IamState.Grant> named = call -> new IamState.Grant(
                holder.apply(call).id(), scope.apply(call), Roles.role(call).id(), inherited);
        api.command("PUT", item, 204, call -> add(call, named.apply(call))).action("grantRole");
        api.command("HEAD", item, 204, call -> requireHeld(call, named.apply(call)));
        api.command("DELETE", item, 204, call -> {
                    IamState.Grant grant = named.apply(call);
                    requireHeld(call, grant);
                    IamState.of(call).grants.remove(grant);
                    IamState.of(call).revokeMembers(grant.holderId());
                })
                .action("revokeRole");
        return api.list(path + suffix, "roles", call -> {
                    String holderId = holder.apply(call).id();
                    String scopeId = scope.apply(call);
                    IamState iam = IamState.of(call);
                    return iam.roles.where(
                            role -> iam.grants.contains(new IamState.Grant(holderId, scopeId, role.id(), inherited)));
                })
                .view((call, role) -> Keystone.linked(call, "roles", role));
    }

    private static void add(Call call, IamState.Grant grant) {
        if (IamState.of(call).grants.add(grant)) {
            IamState.of(call).revokeMembers(grant.holderId());
        }
    }

    private static void requireHeld(Call call, IamState.Grant grant) {
        if (!IamState.of(call).grants.contains(grant)) {
            throw ApiError.notFound(IamState.NOT_FOUND, "The role is not granted here");
        }
    }
}

package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;

/** User groups and their members. */
final class Groups {
    private static final String MEMBER = "/v3/groups/{group_id}/users/{user_id}";

    private Groups() {}

    static void register(Routes api) {
        api.crud("/v3/groups", "group", "groups", call -> IamState.of(call).groups)
                .required("name")
                .updatable("name")
                .editable("description", "domain_id")
                .defaults("description", "")
                .onCreate((call, group) -> {
                    check(call, group, group);
                    group.set(
                            "id",
                            Ids.hex(),
                            "domain_id",
                            call.account().id(),
                            "create_time",
                            call.now().toEpochMilli());
                })
                .onUpdate(Groups::check)
                .guard(
                        (call, group) -> group.id().equals(IamState.of(call).adminGroupId),
                        IamState.DUPLICATE,
                        "The group admin cannot be deleted")
                .onDelete((call, group) -> {
                    IamState iam = IamState.of(call);
                    iam.revokeMembers(group.id());
                    iam.memberships.removeIf(membership -> membership.groupId().equals(group.id()));
                    iam.grants.removeIf(grant -> grant.holderId().equals(group.id()));
                })
                .view((call, group) -> Keystone.linked(call, "groups", group))
                .listing(list -> list.filters("domain_id", "name").finish(Keystone::addLinks))
                .statuses(201, 204)
                .updateWith("PATCH")
                .all();
        Users.list(api, "/v3/groups/{group_id}/users", call -> {
            String groupId = group(call).id();
            return Directory.of(call).users.where(user -> IamState.of(call).isMember(groupId, user.id()));
        });
        Keystone.list(api, "/v3/users/{user_id}/groups", "groups", call -> {
            String userId = Users.user(call).id();
            return IamState.of(call).groups.where(group -> IamState.of(call).isMember(group.id(), userId));
        });
        api.command("PUT", MEMBER, 204, call -> {
                    if (IamState.of(call).memberships.add(membership(call))) {
                        Directory.revokeSessions(Users.user(call));
                    }
                })
                .action("addUserToGroup");
        api.command("HEAD", MEMBER, 204, Groups::existingMembership);
        api.command("DELETE", MEMBER, 204, call -> {
                    IamState.of(call).memberships.remove(existingMembership(call));
                    Directory.revokeSessions(Users.user(call));
                })
                .action("removeUserFromGroup");
    }

    static Obj group(Call call) {
        return IamState.of(call).groups.get(call.path("group_id"));
    }

    private static void check(Call call, Obj group, Obj changes) {
        IamState.requireOwnAccount(call, changes);
        IamState.requireUnusedName(IamState.of(call).groups, changes.str("name", group.str("name")), group.id());
    }

    private static IamState.Membership membership(Call call) {
        return new IamState.Membership(group(call).id(), Users.user(call).id());
    }

    private static IamState.Membership existingMembership(Call call) {
        IamState.Membership membership = membership(call);
        if (!IamState.of(call).memberships.contains(membership)) {
            throw ApiError.notFound(IamState.NOT_FOUND, "The user is not in the group");
        }
        return membership;
    }
}

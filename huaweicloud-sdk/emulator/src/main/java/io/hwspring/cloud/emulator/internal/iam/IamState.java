package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Groups, roles and grants. They are recorded, but no call is refused for want of a permission. */
final class IamState {
    static final String NOT_FOUND = "IAM.0004";
    static final String DUPLICATE = "IAM.0005";

    record Membership(String groupId, String userId) {}

    /** The holder is a group or an agency; the scope is the account or a project. */
    record Grant(String holderId, String scopeId, String roleId, boolean inherited) {}

    final Table groups = new Table("Group", NOT_FOUND);
    final Table roles = new Table("Role", NOT_FOUND);
    final Set<Membership> memberships = new LinkedHashSet<>();
    final Set<Grant> grants = new LinkedHashSet<>();
    final String adminGroupId;
    private final Account account;
    private int policiesMade;

    private IamState(Account account) {
        this.account = account;
        adminGroupId = Ids.hex(account.id() + "/admin");
        groups.add(Obj.of("id", adminGroupId, "name", "admin", "description", "", "domain_id", account.id())
                .set("create_time", account.now().toEpochMilli()));
        memberships.add(new Membership(adminGroupId, Directory.of(account).ownerId()));
        for (Obj role : List.of(
                systemRole("te_admin", "Tenant Administrator", "BASE", "AA", "1.0", "*:*:*"),
                systemRole("secu_admin", "Security Administrator", "BASE", "AX", "1.0", "identity:*"),
                systemRole("te_agency", "Agent Operator", "IAM", "AX", "1.0", "identity:assume role"))) {
            grants.add(new Grant(adminGroupId, account.id(), role.id(), false));
        }
        grants.add(new Grant(adminGroupId, account.id(), Ids.hex("role/te_admin"), true));
        systemRole("readonly", "Tenant Guest", "BASE", "AA", "1.0", "*:*:Get*");
        systemRole("system_all_1", "ECS FullAccess", "ECS", "XA", "1.1", "ecs:*:*");
        systemRole("system_all_2", "VPC FullAccess", "VPC", "XA", "1.1", "vpc:*:*");
    }

    static IamState of(Call call) {
        return call.account().state(IamState.class, IamState::new);
    }

    String nextPolicyName() {
        return "custom_" + account.id() + "_" + policiesMade++;
    }

    boolean isMember(String groupId, String userId) {
        return memberships.contains(new Membership(groupId, userId));
    }

    /** The roles that an agency, or a user through groups, has in a project or (for null) the account. */
    List<Obj> rolesOf(String userOrAgencyId, @Nullable String projectId) {
        return grants.stream()
                .filter(grant -> grant.holderId().equals(userOrAgencyId) || isMember(grant.holderId(), userOrAgencyId))
                .filter(grant -> grant.inherited()
                        ? projectId != null
                        : grant.scopeId().equals(projectId == null ? account.id() : projectId))
                .map(Grant::roleId)
                .distinct()
                .map(roles::get)
                .toList();
    }

    /** A change of permissions ends the tokens of those whom it concerns. */
    void revokeMembers(String groupId) {
        Directory.of(account).users.where(user -> isMember(groupId, user.id())).forEach(Directory::revokeSessions);
    }

    static void requireUnusedName(Table table, String name, String ownId) {
        if (name.isBlank()) {
            throw ApiError.badRequest("'name' must not be blank");
        }
        if (table.where("name", name).stream().anyMatch(other -> !other.id().equals(ownId))) {
            throw ApiError.conflict(DUPLICATE, "The name " + name + " is in use");
        }
    }

    static void requireOwnAccount(Call call, Obj fields) {
        if (fields.has("domain_id") && !fields.is("domain_id", call.account().id())) {
            throw ApiError.forbidden("IAM.0002", "Account " + fields.get("domain_id") + " is not the caller's");
        }
    }

    private Obj systemRole(
            String name, String displayName, String catalog, String type, String version, String action) {
        Obj statement = Obj.of("Action", List.of(action), "Effect", "Allow");
        return roles.add(Obj.of("id", Ids.hex("role/" + name), "name", name, "display_name", displayName)
                .set("catalog", catalog, "type", type, "description", displayName, "domain_id", null)
                .set("policy", Obj.of("Version", version, "Statement", List.of(statement))));
    }
}

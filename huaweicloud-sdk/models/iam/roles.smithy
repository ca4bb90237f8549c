$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#findBy
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#objectFormOf
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// The roles and policies that Huawei defines. The account's own are in `customPolicies()`.
@accessor(name: "roles")
resource Roles {}

/// Reads a role or a policy.
@call(method: "GET", path: "/v3/roles/{role_id}")
@returns(type: Role, at: "role")
operation RolesGet {}

/// Lists the system's roles and policies.
@call(method: "GET", path: "/v3/roles")
@lists(of: Role, at: "roles", style: "page", size: "per_page", max: 300, total: "total_number", mayBeIgnored: true)
operation RolesList {
    input: RoleFilter
}

/// A set of permissions that can be granted: a system role, a system policy or a custom policy.
structure Role {
    id: String

    /// The name that the cloud gives it and that tokens show, such as `te_admin`.
    name: String

    /// The name in the console, such as `ECS FullAccess`.
    @findBy
    displayName: String

    description: String

    @jsonName("description_cn")
    chineseDescription: String

    /// The service that it belongs to; `CUSTOMED` for a custom policy.
    catalog: String

    @jsonName("type")
    scope: RoleScope

    /// `fine_grained` for a system policy, as opposed to a role.
    flag: String

    policy: Policy

    /// The account, for a custom policy.
    domainId: String

    /// How many grants use it. Only `customPolicies().get` gives it.
    @jsonName("references")
    referenceCount: Integer

    @jsonName("created_time")
    createdAt: EpochMillis

    @jsonName("updated_time")
    updatedAt: EpochMillis

    links: Links
}

/// Where a role can be granted.
enum RoleScope {
    /// For the account's global services.
    DOMAIN = "AX"

    /// In projects.
    PROJECT = "XA"

    /// In either place. A custom policy cannot have this.
    BOTH = "AA"

    /// In neither. A custom policy cannot have this.
    NEITHER = "XX"
}

/// What is allowed and what is denied.
structure Policy {
    /// `1.0` for a role, and `1.1` for a policy, which is sent when none is set.
    @jsonName("Version")
    version: String

    /// At most 8 in a custom policy.
    @required
    @jsonName("Statement")
    statements: PolicyStatementList

    /// The roles that a system role must be granted with.
    @jsonName("Depends")
    dependencies: RoleDependencyList
}

/// One rule of a policy.
structure PolicyStatement {
    @required
    @jsonName("Effect")
    effect: PolicyEffect

    /// Each is `service:resourceType:action`, such as `ecs:servers:get`; `*` matches anything.
    @required
    @jsonName("Action")
    actions: StringList

    /// Each is `service:region:domainId:resourceType:path`. With none, the rule covers every resource.
    @jsonName("Resource")
    resources: StringList

    /// In place of `resources`, where the action is `iam:agencies:assume`.
    @objectFormOf("Resource")
    agencies: AgencyResources

    /// By operator, such as `StringStartWith`, and then by key, such as `g:ProjectName`: the values to compare with.
    @jsonName("Condition")
    conditions: PolicyConditions
}

list PolicyStatementList {
    member: PolicyStatement
}

/// What a statement does to the actions that it matches. A denial beats any allowance.
enum PolicyEffect {
    ALLOW = "Allow"
    DENY = "Deny"
}

/// The agencies that a statement is about.
structure AgencyResources {
    /// Each is `/iam/agencies/` and an agency's id.
    @required
    @jsonName("uri")
    @singular("uri")
    uris: StringList
}

map PolicyConditions {
    key: String
    value: ConditionValues
}

map ConditionValues {
    key: String
    value: StringList
}

/// A role that another needs.
structure RoleDependency {
    catalog: String
    displayName: String
}

list RoleDependencyList {
    member: RoleDependency
}

/// Narrows a list of roles.
structure RoleFilter {
    name: String

    /// Text that the display name contains.
    displayName: String

    catalog: String
    permissionType: PermissionType

    @jsonName("type")
    grantableIn: GrantLevel

    /// Lists this account's custom policies in place of the system's. `customPolicies().list()` needs no id.
    domainId: String
}

/// The two kinds of system permission.
enum PermissionType {
    /// Coarse: it covers a whole service.
    ROLE = "role"

    /// Fine-grained: it names actions.
    POLICY = "policy"
}

/// Where the roles to list can be granted.
enum GrantLevel {
    DOMAIN = "domain"
    PROJECT = "project"

    /// In either place.
    ALL = "all"
}

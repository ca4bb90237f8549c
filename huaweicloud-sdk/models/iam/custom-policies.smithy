$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The policies that this account has written. They are granted as roles are, and read as a `Role`.
@accessor(name: "customPolicies")
resource CustomPolicies {}

/// Creates a policy.
@call(
    method: "POST"
    path: "/v3.0/OS-ROLE/roles"
    envelope: "role"
    defaults: { role: { policy: { Version: "1.1" } } }
)
@returns(type: Role, at: "role")
operation CustomPoliciesCreate {
    input: CustomPolicyRequest
}

/// Reads a policy, with the number of grants that use it.
@call(method: "GET", path: "/v3.0/OS-ROLE/roles/{role_id}")
@returns(type: Role, at: "role")
operation CustomPoliciesGet {}

/// Lists the account's policies.
@call(method: "GET", path: "/v3.0/OS-ROLE/roles")
@lists(of: Role, at: "roles", style: "page", size: "per_page", max: 300, total: "total_number", mayBeIgnored: true)
operation CustomPoliciesList {}

/// Replaces a policy's names and all its statements.
@call(
    method: "PATCH"
    path: "/v3.0/OS-ROLE/roles/{role_id}"
    envelope: "role"
    defaults: { role: { policy: { Version: "1.1" } } }
    flags: ["repeatable"]
)
@returns(type: Role, at: "role")
operation CustomPoliciesUpdate {
    input: CustomPolicyRequest
}

/// Deletes a policy. Revoke its grants first.
@call(method: "DELETE", path: "/v3.0/OS-ROLE/roles/{role_id}")
operation CustomPoliciesDelete {}

/// The whole of a custom policy, to create or to replace.
structure CustomPolicyRequest {
    @required
    displayName: String

    /// `DOMAIN` for global services or `PROJECT` for regional ones. One policy cannot cover both.
    @required
    @jsonName("type")
    scope: RoleScope

    @required
    description: String

    @jsonName("description_cn")
    chineseDescription: String

    @required
    policy: Policy
}

$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// Users without their contact details and access mode. `iam.users()` has those too, and lists and deletes.
@accessor(name: "users", parent: Keystone)
resource KeystoneUsers {}

/// Creates a user.
@call(method: "POST", path: "/v3/users", envelope: "user", defaults: { user: { domain_id: "{domain_id}" } })
@returns(type: User, at: "user")
operation KeystoneUsersCreate {
    input: CreateKeystoneUserRequest
}

/// Reads a user.
@call(method: "GET", path: "/v3/users/{user_id}")
@returns(type: User, at: "user")
operation KeystoneUsersGet {}

/// Changes a user, as an administrator.
@call(method: "PATCH", path: "/v3/users/{user_id}", envelope: "user", defaults: { user: { domain_id: "{domain_id}" } })
@returns(type: User, at: "user")
operation KeystoneUsersUpdate {
    input: UpdateKeystoneUserRequest
}

/// A user to create through Keystone.
structure CreateKeystoneUserRequest with [UserBasics, NewPassword] {
    @required
    $name
}

/// Changes to a user through Keystone.
structure UpdateKeystoneUserRequest with [UserBasics, NewPassword] {
    /// Whether the next login demands a new password.
    @jsonName("pwd_status")
    mustChangePassword: Boolean
}

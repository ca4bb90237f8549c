$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.common#DocumentMap
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The people and programs that can sign in to the account.
@accessor(name: "users")
resource Users {}

/// Creates a user, who has no permissions until added to a group. A read can miss it for up to 10 seconds.
@call(method: "POST", path: "/v3.0/OS-USER/users", envelope: "user", defaults: { user: { domain_id: "{domain_id}" } })
@returns(type: User, at: "user")
operation UsersCreate {
    input: CreateUserRequest
}

/// Reads a user.
@call(method: "GET", path: "/v3.0/OS-USER/users/{user_id}")
@returns(type: User, at: "user")
operation UsersGet {}

/// Lists the account's users, without their contact details and the times of their creation and last login.
/// Disabled users come only if the filter asks for them.
@call(method: "GET", path: "/v3/users", query: { domain_id: "{domain_id}" })
@lists(of: User, at: "users")
operation UsersList {
    input: UserFilter
}

/// Changes a user, as an administrator. Setting the password or disabling the user ends their tokens.
@call(method: "PUT", path: "/v3.0/OS-USER/users/{user_id}", envelope: "user")
@returns(type: User, at: "user")
operation UsersUpdate {
    input: UpdateUserRequest
}

/// Deletes a user, and their access keys.
@call(method: "DELETE", path: "/v3/users/{user_id}")
operation UsersDelete {}

/// Changes the caller's own email address or mobile number, which needs no permission.
@call(method: "PUT", path: "/v3.0/OS-USER/users/{user_id}/info", envelope: "user")
operation UsersUpdateContact {
    input: UpdateContactRequest
}

/// Changes the caller's own password, which needs no permission and ends their tokens. An administrator sets another
/// user's with `update`.
@call(method: "POST", path: "/v3/users/{user_id}/password", envelope: "user", flags: ["checksPassword"])
operation UsersChangePassword {
    input := {
        @argument
        @jsonName("original_password")
        oldPassword: Secret

        @argument
        @jsonName("password")
        newPassword: Secret
    }
}

/// Lists the groups that a user is in.
@call(method: "GET", path: "/v3/users/{user_id}/groups")
@lists(of: Group, at: "groups")
operation UsersListGroups {}

/// Lists the projects that a user can work in.
@call(method: "GET", path: "/v3/users/{user_id}/projects")
@lists(of: Project, at: "projects")
operation UsersListProjects {}

@mixin
structure UserBasics {
    /// Up to 32 letters, digits, spaces and `-_.`, not beginning with a digit or a space.
    name: String

    description: String
    enabled: Boolean
}

@mixin
structure UserDetails with [UserBasics] {
    /// Whether the next login demands a new password, as it does by default for a new user.
    @jsonName("pwd_status")
    mustChangePassword: Boolean

    accessMode: AccessMode
    email: String

    /// The country's calling code, such as `0086`. It goes with `phone`.
    @jsonName("areacode")
    countryCode: String

    /// The mobile number, in digits only. It goes with `countryCode`.
    phone: String

    /// The user's id in the company's own identity system. It goes with `externalUserType`.
    @jsonName("xuser_id")
    externalUserId: String

    /// The kind of that system. It goes with `externalUserId`.
    @jsonName("xuser_type")
    externalUserType: String
}

@mixin
structure NewPassword {
    /// It must meet `domains().getPasswordRule()`.
    password: Secret
}

/// An IAM user. Lists and Keystone's calls give only some of the members.
structure User with [UserDetails] {
    id: String
    domainId: String

    /// Whether this user is the account itself.
    @jsonName("is_domain_owner")
    domainOwner: Boolean

    /// A number that `create` gives, whose values Huawei does not document. See `enabled`.
    status: Integer

    defaultProjectId: String

    /// The project that the user last had open in the console.
    lastProjectId: String

    /// The account's id in the company's own identity system.
    @jsonName("xdomain_id")
    externalDomainId: String

    @jsonName("xdomain_type")
    externalDomainType: String

    /// `Low`, `Medium`, `Strong` or `None` from `get`, but `low`, `mid` or `high` in lists.
    @jsonName("pwd_strength")
    passwordStrength: String

    @jsonName("pwd_create_time")
    passwordCreatedAt: Timestamp

    @jsonName("modify_pwd_time")
    passwordUpdatedAt: Timestamp

    /// Absent if the password never expires.
    passwordExpiresAt: Timestamp

    @jsonName("last_pwd_auth_time")
    passwordLastUsedAt: Timestamp

    @jsonName("last_login_time")
    lastLoginAt: Timestamp

    @jsonName("create_time")
    createdAt: Timestamp

    @jsonName("update_time")
    updatedAt: Timestamp

    /// Keystone's free-form attributes, which only its `update` gives.
    @jsonName("extra")
    attributes: DocumentMap

    links: Links
}

/// The ways in which a user can reach the cloud.
enum AccessMode {
    /// Both the API and the console.
    DEFAULT = "default"

    /// The API only.
    PROGRAMMATIC = "programmatic"

    /// The console only.
    CONSOLE = "console"
}

/// A user to create.
structure CreateUserRequest with [UserDetails, NewPassword] {
    @required
    $name
}

/// Changes to a user.
structure UpdateUserRequest with [UserDetails, NewPassword] {}

/// Changes to one's own contact details.
structure UpdateContactRequest {
    email: String

    /// The country's calling code, a hyphen and the number, such as `0086-13800000000`.
    mobile: String
}

/// Narrows a list of users.
structure UserFilter {
    name: String

    /// The cloud takes it as true by default, so only false lists disabled users.
    enabled: Boolean

    /// One of `lt`, `lte`, `gt`, `gte`, `eq` and `neq`, a colon and a time, such as `lt:2030-01-31T00:00:00Z`.
    @jsonName("password_expires_at")
    passwordExpiry: String
}

$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Groups of users. A user has the permissions that `groupRoles()` grants to their groups.
@accessor(name: "groups")
resource Groups {}

/// Creates a group. A read can miss it for up to 10 seconds.
@call(method: "POST", path: "/v3/groups", envelope: "group", defaults: { group: { domain_id: "{domain_id}" } })
@returns(type: Group, at: "group")
operation GroupsCreate {
    input: CreateGroupRequest
}

/// Reads a group.
@call(method: "GET", path: "/v3/groups/{group_id}")
@returns(type: Group, at: "group")
operation GroupsGet {}

/// Lists the account's groups.
@call(method: "GET", path: "/v3/groups", query: { domain_id: "{domain_id}" })
@lists(of: Group, at: "groups")
operation GroupsList {
    input: GroupFilter
}

/// Changes a group's name or description.
@call(
    method: "PATCH"
    path: "/v3/groups/{group_id}"
    envelope: "group"
    defaults: { group: { domain_id: "{domain_id}" } }
    flags: ["repeatable"]
)
@returns(type: Group, at: "group")
operation GroupsUpdate {
    input: UpdateGroupRequest
}

/// Deletes a group. Its users remain.
@call(method: "DELETE", path: "/v3/groups/{group_id}")
operation GroupsDelete {}

/// Adds a user to a group.
@call(method: "PUT", path: "/v3/groups/{group_id}/users/{user_id}")
operation GroupsAddUser {}

/// Whether a user is in a group. It is also false when either does not exist.
@call(method: "HEAD", path: "/v3/groups/{group_id}/users/{user_id}")
operation GroupsHasUser {}

/// Lists a group's users.
@call(method: "GET", path: "/v3/groups/{group_id}/users")
@lists(of: User, at: "users")
operation GroupsListUsers {}

/// Takes a user out of a group.
@call(method: "DELETE", path: "/v3/groups/{group_id}/users/{user_id}")
operation GroupsRemoveUser {}

/// A group of users.
structure Group {
    id: String
    name: String
    description: String
    domainId: String

    @jsonName("create_time")
    createdAt: EpochMillis

    links: Links
}

/// A group to create.
structure CreateGroupRequest {
    /// Unique in the account.
    @required
    name: String

    description: String
}

/// Changes to a group.
structure UpdateGroupRequest {
    name: String
    description: String
}

/// Narrows a list of groups.
structure GroupFilter {
    name: String
}

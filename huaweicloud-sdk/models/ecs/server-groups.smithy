$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Groups whose servers are kept on different hosts, so that they do not fail together.
@accessor(name: "serverGroups")
resource ServerGroups {}

/// Creates a server group.
@call(
    method: "POST"
    path: "/v1/{project_id}/cloudservers/os-server-groups"
    envelope: "server_group"
    defaults: { server_group: { policies: ["anti-affinity"] } }
)
@returns(type: ServerGroup, at: "server_group")
operation ServerGroupsCreate {
    input: CreateServerGroupRequest
}

/// Reads a server group.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/os-server-groups/{server_group_id}")
@returns(type: ServerGroup, at: "server_group")
operation ServerGroupsGet {}

/// Lists the project's server groups.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/os-server-groups")
@lists(of: ServerGroup, at: "server_groups", style: "marker", max: 1000, next: "page_info/next_marker")
operation ServerGroupsList {}

/// Deletes a server group. Its servers stay.
@call(method: "DELETE", path: "/v1/{project_id}/cloudservers/os-server-groups/{server_group_id}")
operation ServerGroupsDelete {}

/// Puts a server in a group.
@call(
    method: "POST"
    path: "/v1/{project_id}/cloudservers/os-server-groups/{server_group_id}/action"
    envelope: "add_member"
)
operation ServerGroupsAddServer {
    input: GroupMemberInput
}

/// Puts several servers in a group. Some can fail while the call succeeds, so read the result.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/os-server-groups/{server_group_id}/add_members")
@returns(type: MembershipResult)
operation ServerGroupsAddServers {
    input: GroupMembersInput
}

/// Takes a server out of a group.
@call(
    method: "POST"
    path: "/v1/{project_id}/cloudservers/os-server-groups/{server_group_id}/action"
    envelope: "remove_member"
)
operation ServerGroupsRemoveServer {
    input: GroupMemberInput
}

/// Takes several servers out of a group. Some can fail while the call succeeds, so read the result.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/os-server-groups/{server_group_id}/remove_members")
@returns(type: MembershipResult)
operation ServerGroupsRemoveServers {
    input: GroupMembersInput
}

structure GroupMemberInput {
    @argument
    @jsonName("instance_uuid")
    serverId: String
}

structure GroupMembersInput {
    @argument
    serverIds: StringList
}

/// Servers that are placed by one rule.
structure ServerGroup {
    id: String
    name: String
    policies: ServerGroupPolicyList

    @jsonName("members")
    serverIds: StringList

    metadata: StringMap

    /// Only from Nova.
    projectId: String

    /// Only from Nova.
    userId: String
}

/// How a group's servers are placed.
enum ServerGroupPolicy {
    /// On different hosts.
    ANTI_AFFINITY = "anti-affinity"
}

list ServerGroupPolicyList {
    member: ServerGroupPolicy
}

/// A server group to create.
structure CreateServerGroupRequest {
    @required
    name: String

    /// `ANTI_AFFINITY` by default.
    policies: ServerGroupPolicyList
}

/// How adding or removing several servers went.
structure MembershipResult {
    status: String
    servers: ServerResultList
}

/// How it went for one server.
structure ServerResult {
    serverId: String
    status: String

    @jsonName("fail_reason")
    failureReason: String
}

list ServerResultList {
    member: ServerResult
}

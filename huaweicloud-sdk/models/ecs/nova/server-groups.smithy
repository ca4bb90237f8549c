$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Groups whose servers are kept on different hosts, through Nova.
@accessor(name: "serverGroups", parent: Nova)
resource NovaServerGroups {}

/// Creates a server group.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/os-server-groups"
    envelope: "server_group"
    defaults: { server_group: { policies: ["anti-affinity"] } }
    headers: { "X-OpenStack-Nova-API-Version": "2.13" }
)
@returns(type: ServerGroup, at: "server_group")
operation NovaServerGroupsCreate {
    input: CreateServerGroupRequest
}

/// Reads a server group.
@call(
    method: "GET"
    path: "/v2.1/{project_id}/os-server-groups/{server_group_id}"
    headers: { "X-OpenStack-Nova-API-Version": "2.13" }
)
@returns(type: ServerGroup, at: "server_group")
operation NovaServerGroupsGet {}

/// Lists the project's server groups.
@call(method: "GET", path: "/v2.1/{project_id}/os-server-groups", headers: { "X-OpenStack-Nova-API-Version": "2.13" })
@lists(of: ServerGroup, at: "server_groups")
operation NovaServerGroupsList {}

/// Deletes a server group. Its servers stay.
@call(method: "DELETE", path: "/v2.1/{project_id}/os-server-groups/{server_group_id}")
operation NovaServerGroupsDelete {}

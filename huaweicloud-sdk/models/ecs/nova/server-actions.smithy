$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The record of what has been done to servers.
@accessor(name: "serverActions", parent: Nova, without: ["find"])
resource NovaServerActions {}

/// Reads one action with its steps, by the id of the request that asked for it.
@call(method: "GET", path: "/v2.1/{project_id}/servers/{server_id}/os-instance-actions/{request_id}")
@returns(type: NovaServerAction, at: "instanceAction")
operation NovaServerActionsGet {}

/// Lists what has been done to a server, without the steps.
@call(method: "GET", path: "/v2.1/{project_id}/servers/{server_id}/os-instance-actions")
@lists(of: NovaServerAction, at: "instanceActions")
operation NovaServerActionsList {}

/// Something that was done to a server.
structure NovaServerAction {
    @identifier
    requestId: String

    /// Such as `create` or `resize`.
    action: String

    @jsonName("instance_uuid")
    serverId: String

    /// Set if it failed.
    message: String

    projectId: String
    userId: String

    @jsonName("start_time")
    startedAt: Timestamp

    events: NovaServerEventList
}

/// A step of an action.
structure NovaServerEvent {
    @jsonName("event")
    name: String

    /// Such as `Success`.
    result: String

    traceback: String

    @jsonName("start_time")
    startedAt: Timestamp

    @jsonName("finish_time")
    endedAt: Timestamp
}

list NovaServerEventList {
    member: NovaServerEvent
}

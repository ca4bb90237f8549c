$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#query
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#spelt

/// The servers that belong to groups. An instance's id is that of its server.
@accessor(name: "instances")
@errorRules([
    // A paused group stays so until somebody resumes it.
    { means: "conflict", codes: ["AS.2033"], text: "paused" }
    // The group is still adding or removing other instances.
    { means: "busy", codes: ["AS.2033"] }
    // The instance is not in service, or is in this or another group already.
    { means: "conflict", codes: ["AS.4015", "AS.4023", "AS.4027"] }
])
resource Instances {}

/// Lists a group's instances.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_group_instance/{group_id}/list")
@lists(
    of: ScalingInstance
    at: "scaling_group_instances"
    style: "offset"
    cursor: "start_number"
    max: 100
    total: "total_number"
)
operation InstancesList {
    input: InstanceFilter
}

/// Puts up to 10 existing servers in a group, which must be in service. Its desired count rises.
@call(
    method: "POST"
    path: "/autoscaling-api/v1/{project_id}/scaling_group_instance/{group_id}/action"
    fixed: { action: "ADD" }
)
operation InstancesAdd {
    input: InstancesToAdd
}

/// Takes an instance that is in service out of its group, whose desired count falls. The server stays unless
/// `deleteServer` is set.
@call(
    method: "DELETE"
    path: "/autoscaling-api/v1/{project_id}/scaling_group_instance/{instance_id}"
    flags: ["notRepeatable"]
)
operation InstancesRemove {
    input: RemoveInstanceOptions
}

/// Takes up to 10 instances out of a group, whose desired count falls. The servers stay unless `deleteServers` is set.
@call(
    method: "POST"
    path: "/autoscaling-api/v1/{project_id}/scaling_group_instance/{group_id}/action"
    fixed: { action: "REMOVE" }
)
operation InstancesRemoveAll {
    input: RemoveInstancesOptions
}

/// The input of `add`.
structure InstancesToAdd {
    @argument
    @singular("serverId")
    @jsonName("instances_id")
    serverIds: StringList
}

/// How to remove an instance.
structure RemoveInstanceOptions {
    /// False by default.
    @query
    @spelt(["yes", "no"])
    @jsonName("instance_delete")
    deleteServer: Boolean
}

/// How to remove several instances.
structure RemoveInstancesOptions {
    @argument
    @jsonName("instances_id")
    instanceIds: StringList

    /// False by default.
    @spelt(["yes", "no"])
    @jsonName("instance_delete")
    deleteServers: Boolean
}

/// A server as a member of a group.
structure ScalingInstance {
    /// The server's id. It can be absent while the server is being made.
    @mayBeAbsent
    @jsonName("instance_id")
    id: String

    @jsonName("instance_name")
    name: String

    @jsonName("life_cycle_state")
    status: InstanceStatus

    @jsonName("health_status")
    health: InstanceHealth

    /// Whether it is spared when the group shrinks.
    @jsonName("protect_from_scaling_down")
    scaleInProtected: Boolean

    @jsonName("scaling_group_id")
    groupId: String

    @jsonName("scaling_group_name")
    groupName: String

    /// Absent for a server that was added by hand.
    @jsonName("scaling_configuration_id")
    configurationId: String

    @jsonName("scaling_configuration_name")
    configurationName: String

    /// When it joined the group.
    @jsonName("create_time")
    createdAt: Timestamp
}

/// Narrows a list of instances.
structure InstanceFilter {
    @jsonName("life_cycle_state")
    status: InstanceStatus

    @jsonName("health_status")
    health: InstanceHealth

    @jsonName("protect_from_scaling_down")
    scaleInProtected: Boolean
}

/// Where an instance is in its life in the group.
enum InstanceStatus {
    /// Joining.
    PENDING

    /// Joining, and held by a lifecycle hook.
    PENDING_WAIT

    IN_SERVICE = "INSERVICE"

    ENTERING_STANDBY

    /// In the group, but given no traffic.
    STANDBY

    REMOVING

    /// Leaving, and held by a lifecycle hook.
    REMOVING_WAIT
}

/// The result of an instance's health check.
enum InstanceHealth {
    INITIALIZING

    /// The same state, as Huawei's SDK spells it in replies. Which of the two the cloud sends is unconfirmed.
    INITIALIZING_MISSPELT = "INITAILIZING"

    NORMAL

    ERROR
}

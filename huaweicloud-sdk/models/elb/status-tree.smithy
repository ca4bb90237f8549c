$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#mayBeAbsent

@mixin
structure StatusNode {
    id: String
    provisioningStatus: ProvisioningStatus
}

/// The state of a load balancer and of everything under it.
structure StatusTree with [StatusNode] {
    name: String
    operatingStatus: OperatingStatus
    listeners: ListenerNodeList
    pools: PoolNodeList
}

/// A listener in a status tree.
structure ListenerNode with [StatusNode] {
    name: String
    operatingStatus: OperatingStatus
    pools: PoolNodeList

    @jsonName("l7policies")
    l7Policies: L7PolicyNodeList
}

/// A pool in a status tree.
structure PoolNode with [StatusNode] {
    name: String
    operatingStatus: OperatingStatus

    @jsonName("healthmonitor")
    healthMonitor: HealthMonitorNode

    members: MemberNodeList
}

/// A member in a status tree.
structure MemberNode with [StatusNode] {
    address: String

    @jsonName("protocol_port")
    port: Integer

    operatingStatus: OperatingStatus
}

/// A health monitor in a status tree.
structure HealthMonitorNode {
    /// Absent where the cloud sends an empty node for a pool without a monitor.
    @mayBeAbsent
    id: String

    provisioningStatus: ProvisioningStatus
    name: String
    type: HealthMonitorType
}

/// A forwarding policy in a status tree.
structure L7PolicyNode with [StatusNode] {
    name: String
    action: L7PolicyAction
    rules: L7RuleNodeList
}

/// A forwarding rule in a status tree.
structure L7RuleNode with [StatusNode] {
    type: L7RuleType
}

list ListenerNodeList {
    member: ListenerNode
}

list PoolNodeList {
    member: PoolNode
}

list MemberNodeList {
    member: MemberNode
}

list L7PolicyNodeList {
    member: L7PolicyNode
}

list L7RuleNodeList {
    member: L7RuleNode
}

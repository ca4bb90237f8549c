$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#pending

@mixin
structure Owned {
    id: String

    @alias(["tenant_id"])
    projectId: String
}

@mixin
structure Named {
    name: String
    description: String
}

@mixin
structure Dated {
    createdAt: Timestamp
    updatedAt: Timestamp
}

@mixin
structure Enabled {
    @jsonName("admin_state_up")
    enabled: Boolean
}

@mixin
structure AlwaysEnabled {
    /// The cloud accepts only true.
    @jsonName("admin_state_up")
    enabled: Boolean
}

@mixin
structure Protected {
    protectionStatus: ProtectionStatus

    /// Why it is protected, for whoever meets the protection in the console.
    protectionReason: String
}

@mixin
structure InProject {
    /// The caller's own project, which is the default.
    projectId: String
}

@mixin
structure V2InProject {
    /// The caller's own project, which is the default.
    @jsonName("tenant_id")
    projectId: String
}

@mixin
structure Selection {
    @jsonName("id")
    ids: StringList

    /// `all_granted_eps` means every enterprise project that the caller may see.
    @jsonName("enterprise_project_id")
    enterpriseProjectIds: StringList
}

@mixin
structure NamedSelection with [Selection] {
    @jsonName("name")
    names: StringList

    @jsonName("description")
    descriptions: StringList
}

@mixin
structure V2EnterpriseProjectScope {
    /// `all_granted_eps` means every enterprise project that the caller may see.
    enterpriseProjectId: String
}

/// What a listener speaks to clients, or a pool to its members.
enum Protocol {
    TCP
    UDP
    HTTP
    HTTPS

    /// HTTPS on a listener of a shared load balancer.
    TERMINATED_HTTPS

    TLS
    QUIC

    /// For pools only.
    GRPC

    /// For gateway load balancers only.
    IP
}

/// How far the cloud is with setting a resource up.
enum ProvisioningStatus {
    ACTIVE

    @pending
    PENDING_CREATE

    @pending
    PENDING_UPDATE

    PENDING_DELETE

    @failed
    ERROR
}

/// Whether a resource carries traffic.
enum OperatingStatus {
    ONLINE

    /// It fails its health check, or its server is stopped or gone.
    OFFLINE

    DEGRADED
    DISABLED

    /// Suspended by the cloud, for example for arrears.
    FROZEN

    /// Its pool has no health check in force.
    NO_MONITOR

    /// Its health check has no result yet.
    INITIAL

    /// Its pool has no load balancer, or no server has ever had its address.
    UNKNOWN
}

/// Whether the console refuses changes to a resource. Calls to the API are not affected.
enum ProtectionStatus {
    NONE = "nonProtection"
    CONSOLE = "consoleProtection"
}

/// The kinds of address that a pool takes, or the kind that a member has.
enum IpVersion {
    V4 = "v4"
    V6 = "v6"
    DUAL_STACK = "dualstack"
}

list ProtocolList {
    member: Protocol
}

list ProvisioningStatusList {
    member: ProvisioningStatus
}

list OperatingStatusList {
    member: OperatingStatus
}

list ProtectionStatusList {
    member: ProtectionStatus
}

list IpVersionList {
    member: IpVersion
}

@mixin
@errorRules([
    // A duplicate, something in use or a full quota, which no wait ends.
    { means: "conflict", codes: ["ELB.8905", "ELB.8907"] }
    // A shared load balancer takes one change at a time, to itself or to any of its parts.
    { means: "busy", statuses: [409] }
])
operation SharedBalancerChange {}

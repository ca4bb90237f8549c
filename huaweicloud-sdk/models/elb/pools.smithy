$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clearable
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#wrapped

/// The groups of members that listeners and policies forward to.
@accessor(name: "pools")
resource Pools {}

/// Creates an empty pool.
@call(method: "POST", path: "/v3/{project_id}/elb/pools", envelope: "pool")
@returns(type: Pool, at: "pool")
operation PoolsCreate {
    input: CreatePoolRequest
}

/// Reads a pool.
@call(method: "GET", path: "/v3/{project_id}/elb/pools/{pool_id}")
@returns(type: Pool, at: "pool")
operation PoolsGet {}

/// Lists the project's pools.
@call(method: "GET", path: "/v3/{project_id}/elb/pools")
@lists(of: Pool, at: "pools", style: "marker", max: 2000, next: "page_info/next_marker")
operation PoolsList {
    input: PoolFilter
}

/// Changes a pool. Its protocol is fixed.
@call(method: "PUT", path: "/v3/{project_id}/elb/pools/{pool_id}", envelope: "pool")
@returns(type: Pool, at: "pool")
operation PoolsUpdate {
    input: UpdatePoolRequest
}

/// Deletes a pool that has no members or health monitor left, and that no policy forwards to.
@call(method: "DELETE", path: "/v3/{project_id}/elb/pools/{pool_id}")
operation PoolsDelete {}

@mixin
structure PoolBasics with [Named, AlwaysEnabled, Protected] {
    @jsonName("lb_algorithm")
    algorithm: Algorithm

    sessionPersistence: SessionPersistence
}

@mixin
structure PoolProperties with [PoolBasics] {
    /// It can be set only once.
    type: PoolType

    /// The VPC of its members, for `PoolType.INSTANCE`. It can be set only once.
    vpcId: String

    slowStart: SlowStart
    connectionDrain: ConnectionDrain

    @jsonName("pool_health")
    health: PoolHealth

    @jsonName("az_affinity")
    zoneAffinity: ZoneAffinity

    @jsonName("quic_cid_hash_strategy")
    quicHashing: QuicHashing

    /// Forwards TCP, UDP or QUIC to the port that the client connected to, in place of the member's own.
    @jsonName("any_port_enable")
    anyPortEnabled: Boolean

    @jsonName("member_deletion_protection_enable")
    memberDeletionProtectionEnabled: Boolean
}

@mixin
structure PoolLinks {
    protocol: Protocol

    @jsonName("loadbalancers")
    @wrapped("id")
    loadBalancerIds: StringList

    @jsonName("listeners")
    @wrapped("id")
    listenerIds: StringList

    @jsonName("members")
    @wrapped("id")
    memberIds: StringList

    @jsonName("healthmonitor_id")
    healthMonitorId: String
}

@mixin
structure NewPool {
    /// What it speaks to members, which must suit the listener: `HTTP` behind an HTTP or HTTPS one, for example.
    @required
    protocol: Protocol

    /// A listener whose default pool it becomes.
    listenerId: String

    @jsonName("loadbalancer_id")
    loadBalancerId: String
}

/// A group of members that share traffic. The console calls it a backend server group.
structure Pool with [Owned, PoolProperties, PoolLinks, Dated] {
    ipVersion: IpVersion

    /// `center`, or the name of an edge site.
    publicBorderGroup: String

    enterpriseProjectId: String
}

/// A pool to create. Give at least one of `listenerId`, `loadBalancerId` and `type`.
structure CreatePoolRequest with [NewPool, PoolProperties, InProject] {
    @required
    algorithm: Algorithm

    ipVersion: IpVersion

    /// `center`, or the name of an edge site.
    publicBorderGroup: String

    enterpriseProjectId: String
}

/// Changes to a pool.
structure UpdatePoolRequest with [PoolProperties] {
    @clearable
    sessionPersistence: SessionPersistence
}

/// Narrows a list of pools. A list matches any of its values.
structure PoolFilter with [NamedSelection, Enabled] {
    @jsonName("loadbalancer_id")
    loadBalancerIds: StringList

    @jsonName("listener_id")
    listenerIds: StringList

    @jsonName("healthmonitor_id")
    healthMonitorIds: StringList

    @jsonName("vpc_id")
    vpcIds: StringList

    @jsonName("protocol")
    protocols: ProtocolList

    @jsonName("lb_algorithm")
    algorithms: AlgorithmList

    @jsonName("type")
    types: PoolTypeList

    @jsonName("ip_version")
    ipVersions: IpVersionList

    @jsonName("protection_status")
    protectionStatuses: ProtectionStatusList

    @jsonName("member_address")
    memberAddresses: StringList

    /// ECS servers that are in it.
    @jsonName("member_device_id")
    memberServerIds: StringList

    /// Matches the `instanceId` of its members.
    @jsonName("member_instance_id")
    memberInstanceIds: StringList

    @jsonName("member_deletion_protection_enable")
    memberDeletionProtectionEnabled: Boolean

    @jsonName("connection_drain")
    connectionDrainEnabled: Boolean

    @jsonName("any_port_enable")
    anyPortEnabled: Boolean

    /// Such as `minimum_healthy_member_count=1`.
    @jsonName("pool_health")
    healthCondition: String

    /// `enable=true` or `enable=false`.
    @jsonName("az_affinity")
    zoneAffinityCondition: String

    @jsonName("quic_cid_len")
    quicHashLength: Integer

    @jsonName("quic_cid_offset")
    quicHashOffset: Integer

    publicBorderGroup: String
}

/// How a pool picks a member.
enum Algorithm {
    ROUND_ROBIN
    LEAST_CONNECTIONS

    /// By a hash of the client's address. Weights are ignored.
    SOURCE_IP

    /// By a hash of the QUIC connection id. Weights are ignored.
    QUIC_CID

    /// For pools of protocol `IP`.
    TWO_TUPLE_HASH = "2_TUPLE_HASH"

    /// For pools of protocol `IP`.
    THREE_TUPLE_HASH = "3_TUPLE_HASH"

    /// For pools of protocol `IP`.
    FIVE_TUPLE_HASH = "5_TUPLE_HASH"
}

/// The members that a pool takes.
enum PoolType {
    /// Any, with a VPC given.
    INSTANCE = "instance"

    /// Only IP targets.
    IP = "ip"
}

list AlgorithmList {
    member: Algorithm
}

list PoolTypeList {
    member: PoolType
}

/// Keeps a client with the same member.
structure SessionPersistence {
    @required
    type: SessionPersistenceType

    /// For `APP_COOKIE` only.
    cookieName: String

    /// Up to 60 for TCP and UDP, where 1 is the default; up to 1440, the default, for HTTP.
    @jsonName("persistence_timeout")
    timeoutMinutes: Integer
}

/// How a client is recognized.
enum SessionPersistenceType {
    /// By its address; for TCP, UDP and QUIC.
    SOURCE_IP

    /// By a cookie that the load balancer sets.
    HTTP_COOKIE

    /// By a cookie that the application sets.
    APP_COOKIE
}

/// Gives a new member its share of HTTP requests gradually.
structure SlowStart {
    @jsonName("enable")
    enabled: Boolean

    /// 30, the default, to 1200.
    @jsonName("duration")
    durationSeconds: Integer
}

/// Lets connections go on for a while after their member is removed or fails.
structure ConnectionDrain {
    @jsonName("enable")
    enabled: Boolean

    /// 10 to 4000.
    @jsonName("timeout")
    timeoutSeconds: Integer
}

/// When a pool counts as unhealthy.
structure PoolHealth {
    /// With 1, traffic goes to all members when none is healthy. 0, the default, turns that off.
    @jsonName("minimum_healthy_member_count")
    minHealthyMembers: Integer
}

/// Keeps traffic in the zone where it arrived, while that zone has enough healthy members.
structure ZoneAffinity {
    @jsonName("enable")
    enabled: Boolean

    /// -1 to go by `minHealthyMembers` instead.
    @jsonName("az_minimum_healthy_member_percentage")
    minHealthyPercent: Integer

    /// -1 to go by `minHealthyPercent` instead.
    @jsonName("az_minimum_healthy_member_count")
    minHealthyMembers: Integer

    @jsonName("az_unhealthy_fallback_strategy")
    fallback: ZoneFallback
}

/// Which members take a zone's traffic when too few of its own are healthy.
enum ZoneFallback {
    ALL_IN_ZONE = "forward_to_all_member_of_local_az"
    HEALTHY_IN_OTHER_ZONES = "forward_to_healthy_member_of_remote_az"
    ALL_HEALTHY = "forward_to_all_healthy_member"
    ALL = "forward_to_all_member"
}

/// The part of a connection id that `Algorithm.QUIC_CID` hashes.
structure QuicHashing {
    /// 1 to 20.
    @required
    @jsonName("len")
    length: Integer

    /// 0 to 19.
    @required
    offset: Integer
}

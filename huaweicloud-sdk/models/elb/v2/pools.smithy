$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clearable
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The groups of members that listeners and policies forward to.
@accessor(name: "pools", parent: V2)
resource V2Pools {}

/// Creates an empty pool.
@call(method: "POST", path: "/v2/{project_id}/elb/pools", envelope: "pool")
@returns(type: V2Pool, at: "pool")
operation V2PoolsCreate {
    input: V2CreatePoolRequest
}

/// Reads a pool.
@call(method: "GET", path: "/v2/{project_id}/elb/pools/{pool_id}")
@returns(type: V2Pool, at: "pool")
operation V2PoolsGet {}

/// Lists the pools of the project's shared load balancers.
@call(method: "GET", path: "/v2/{project_id}/elb/pools")
@lists(of: V2Pool, at: "pools", style: "marker", max: 2000, mayBeIgnored: true)
operation V2PoolsList {
    input: V2PoolFilter
}

/// Changes a pool. Its protocol is fixed.
@call(method: "PUT", path: "/v2/{project_id}/elb/pools/{pool_id}", envelope: "pool")
@returns(type: V2Pool, at: "pool")
operation V2PoolsUpdate with [SharedBalancerChange] {
    input: V2UpdatePoolRequest
}

/// Deletes a pool that has no members or health monitor left, and that no policy forwards to.
@call(method: "DELETE", path: "/v2/{project_id}/elb/pools/{pool_id}")
operation V2PoolsDelete with [SharedBalancerChange] {}

/// A group of members behind a shared load balancer.
structure V2Pool with [Owned, PoolBasics, PoolLinks] {}

/// A pool to create behind a shared load balancer. Give `listenerId` or `loadBalancerId`.
structure V2CreatePoolRequest with [NewPool, PoolBasics, V2InProject] {
    @required
    algorithm: Algorithm
}

/// Changes to a pool behind a shared load balancer.
structure V2UpdatePoolRequest with [PoolBasics] {
    @clearable
    sessionPersistence: SessionPersistence
}

/// Narrows a list of shared load balancers' pools.
structure V2PoolFilter with [Named, V2EnterpriseProjectScope] {
    id: String

    @jsonName("loadbalancer_id")
    loadBalancerId: String

    @jsonName("healthmonitor_id")
    healthMonitorId: String

    protocol: Protocol

    @jsonName("lb_algorithm")
    algorithm: Algorithm

    memberAddress: String

    /// An ECS server that is in it.
    @jsonName("member_device_id")
    memberServerId: String
}

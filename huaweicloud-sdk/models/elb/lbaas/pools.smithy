$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The groups of members that listeners and policies forward to.
@accessor(name: "pools", parent: Lbaas)
@deprecated(message: "Use `v2().pools()`, or `pools()` for today's API.")
resource LbaasPools {}

/// Creates an empty pool.
@call(method: "POST", path: "/v2.0/lbaas/pools", envelope: "pool")
@returns(type: V2Pool, at: "pool")
operation LbaasPoolsCreate {
    input: V2CreatePoolRequest
}

/// Reads a pool.
@call(method: "GET", path: "/v2.0/lbaas/pools/{pool_id}")
@returns(type: V2Pool, at: "pool")
operation LbaasPoolsGet {}

/// Lists the pools of the project's shared load balancers.
@call(method: "GET", path: "/v2.0/lbaas/pools", enterpriseProject: "none")
@lists(of: V2Pool, at: "pools", style: "marker", max: 2000, next: "pools_links")
operation LbaasPoolsList {
    input: V2PoolFilter
}

/// Changes a pool. Its protocol is fixed.
@call(method: "PUT", path: "/v2.0/lbaas/pools/{pool_id}", envelope: "pool")
@returns(type: V2Pool, at: "pool")
operation LbaasPoolsUpdate with [SharedBalancerChange] {
    input: V2UpdatePoolRequest
}

/// Deletes a pool that has no members or health monitor left, and that no policy forwards to.
@call(method: "DELETE", path: "/v2.0/lbaas/pools/{pool_id}")
operation LbaasPoolsDelete with [SharedBalancerChange] {}

$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#untilReady

/// Shared load balancers: the addresses that clients connect to.
@accessor(name: "loadBalancers", parent: Lbaas)
@deprecated(message: "Use `v2().loadBalancers()`, or `loadBalancers()` for today's API.")
resource LbaasLoadBalancers {}

/// Creates a shared load balancer, paid by use.
@call(method: "POST", path: "/v2.0/lbaas/loadbalancers", envelope: "loadbalancer")
@returns(type: V2LoadBalancer, at: "loadbalancer")
@untilReady
operation LbaasLoadBalancersCreate {
    input: V2CreateLoadBalancerRequest
}

/// Reads a shared load balancer.
@call(method: "GET", path: "/v2.0/lbaas/loadbalancers/{load_balancer_id}")
@returns(type: V2LoadBalancer, at: "loadbalancer")
operation LbaasLoadBalancersGet {}

/// Lists the project's shared load balancers.
@call(method: "GET", path: "/v2.0/lbaas/loadbalancers", enterpriseProject: "none")
@lists(of: V2LoadBalancer, at: "loadbalancers", style: "marker", max: 2000, next: "loadbalancers_links")
operation LbaasLoadBalancersList {
    input: V2LoadBalancerFilter
}

/// Changes a shared load balancer.
@call(method: "PUT", path: "/v2.0/lbaas/loadbalancers/{load_balancer_id}", envelope: "loadbalancer")
@returns(type: V2LoadBalancer, at: "loadbalancer")
operation LbaasLoadBalancersUpdate with [SharedBalancerChange] {
    input: V2UpdateLoadBalancerRequest
}

/// Deletes a load balancer that has no listeners or pools left. A pre-paid one is unsubscribed through BSS instead.
@call(method: "DELETE", path: "/v2.0/lbaas/loadbalancers/{load_balancer_id}")
operation LbaasLoadBalancersDelete with [SharedBalancerChange] {}

/// Reads the state of a load balancer with its listeners, policies, pools and members.
@call(method: "GET", path: "/v2.0/lbaas/loadbalancers/{load_balancer_id}/statuses")
@returns(type: StatusTree, at: "statuses/loadbalancer")
operation LbaasLoadBalancersGetStatusTree {}

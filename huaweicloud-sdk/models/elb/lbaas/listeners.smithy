$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The ports on which shared load balancers take traffic.
@accessor(name: "listeners", parent: Lbaas)
@deprecated(message: "Use `v2().listeners()`, or `listeners()` for today's API.")
resource LbaasListeners {}

/// Creates a listener on a load balancer.
@call(method: "POST", path: "/v2.0/lbaas/listeners", envelope: "listener")
@returns(type: V2Listener, at: "listener")
operation LbaasListenersCreate {
    input: V2CreateListenerRequest
}

/// Reads a listener.
@call(method: "GET", path: "/v2.0/lbaas/listeners/{listener_id}")
@returns(type: V2Listener, at: "listener")
operation LbaasListenersGet {}

/// Lists the listeners of the project's shared load balancers.
@call(method: "GET", path: "/v2.0/lbaas/listeners", enterpriseProject: "none")
@lists(of: V2Listener, at: "listeners", style: "marker", max: 2000, next: "listeners_links")
operation LbaasListenersList {
    input: V2ListenerFilter
}

/// Changes a listener. Its protocol and port are fixed.
@call(method: "PUT", path: "/v2.0/lbaas/listeners/{listener_id}", envelope: "listener")
@returns(type: V2Listener, at: "listener")
operation LbaasListenersUpdate {
    input: V2UpdateListenerRequest
}

/// Deletes a listener that has no default pool or policies left.
@call(method: "DELETE", path: "/v2.0/lbaas/listeners/{listener_id}")
operation LbaasListenersDelete {}

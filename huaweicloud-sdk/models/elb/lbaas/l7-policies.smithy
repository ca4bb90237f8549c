$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Forwarding policies: what an HTTP or HTTPS listener does with the requests that match some rules.
@accessor(name: "l7Policies", parent: Lbaas)
@deprecated(message: "Use `v2().l7Policies()`, or `l7Policies()` for today's API.")
resource LbaasL7Policies {}

/// Creates a forwarding policy on a listener, with any rules that it is given.
@call(method: "POST", path: "/v2.0/lbaas/l7policies", envelope: "l7policy")
@returns(type: L7Policy, at: "l7policy")
operation LbaasL7PoliciesCreate {
    input: V2CreateL7PolicyRequest
}

/// Reads a forwarding policy.
@call(method: "GET", path: "/v2.0/lbaas/l7policies/{policy_id}")
@returns(type: L7Policy, at: "l7policy")
operation LbaasL7PoliciesGet {}

/// Lists the forwarding policies of the project's shared load balancers.
@call(method: "GET", path: "/v2.0/lbaas/l7policies", enterpriseProject: "none")
@lists(of: L7Policy, at: "l7policies", style: "marker", max: 2000, next: "l7policies_links")
operation LbaasL7PoliciesList {
    input: V2L7PolicyFilter
}

/// Changes a forwarding policy. Its action is fixed.
@call(method: "PUT", path: "/v2.0/lbaas/l7policies/{policy_id}", envelope: "l7policy")
@returns(type: L7Policy, at: "l7policy")
operation LbaasL7PoliciesUpdate with [SharedBalancerChange] {
    input: V2UpdateL7PolicyRequest
}

/// Deletes a forwarding policy with its rules.
@call(method: "DELETE", path: "/v2.0/lbaas/l7policies/{policy_id}")
operation LbaasL7PoliciesDelete with [SharedBalancerChange] {}

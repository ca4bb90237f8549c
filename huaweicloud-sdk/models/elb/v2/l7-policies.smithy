$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Forwarding policies: what an HTTP or HTTPS listener does with the requests that match some rules.
@accessor(name: "l7Policies", parent: V2)
resource V2L7Policies {}

/// Creates a forwarding policy on a listener, with any rules that it is given.
@call(method: "POST", path: "/v2/{project_id}/elb/l7policies", envelope: "l7policy")
@returns(type: L7Policy, at: "l7policy")
operation V2L7PoliciesCreate {
    input: V2CreateL7PolicyRequest
}

/// Reads a forwarding policy.
@call(method: "GET", path: "/v2/{project_id}/elb/l7policies/{policy_id}")
@returns(type: L7Policy, at: "l7policy")
operation V2L7PoliciesGet {}

/// Lists the forwarding policies of the project's shared load balancers.
@call(method: "GET", path: "/v2/{project_id}/elb/l7policies")
@lists(of: L7Policy, at: "l7policies", style: "marker", max: 2000)
operation V2L7PoliciesList {
    input: V2L7PolicyFilter
}

/// Changes a forwarding policy. Its action is fixed.
@call(method: "PUT", path: "/v2/{project_id}/elb/l7policies/{policy_id}", envelope: "l7policy")
@returns(type: L7Policy, at: "l7policy")
operation V2L7PoliciesUpdate with [SharedBalancerChange] {
    input: V2UpdateL7PolicyRequest
}

/// Deletes a forwarding policy with its rules.
@call(method: "DELETE", path: "/v2/{project_id}/elb/l7policies/{policy_id}")
operation V2L7PoliciesDelete with [SharedBalancerChange] {}

/// A forwarding policy to create on a shared load balancer. It forwards to a pool or redirects to a listener.
structure V2CreateL7PolicyRequest with [NewL7Policy, L7PolicyBasics, V2InProject] {}

/// Changes to a shared load balancer's forwarding policy.
structure V2UpdateL7PolicyRequest with [L7PolicyBasics] {}

/// Narrows a list of shared load balancers' forwarding policies.
structure V2L7PolicyFilter with [Named, Enabled, V2EnterpriseProjectScope] {
    id: String
    listenerId: String
    action: L7PolicyAction
    position: Integer
    redirectPoolId: String
    redirectListenerId: String
    redirectUrl: String
    provisioningStatus: ProvisioningStatus

    /// Gives each policy's rules in full, not only their ids.
    @jsonName("display_all_rules")
    includeRules: Boolean
}

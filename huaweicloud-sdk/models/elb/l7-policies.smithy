$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#IntegerList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Forwarding policies: what an HTTP or HTTPS listener does with the requests that match some rules.
@accessor(name: "l7Policies")
resource L7Policies {}

/// Creates a forwarding policy on a listener, with any rules that it is given.
@call(method: "POST", path: "/v3/{project_id}/elb/l7policies", envelope: "l7policy")
@returns(type: L7Policy, at: "l7policy")
operation L7PoliciesCreate {
    input: CreateL7PolicyRequest
}

/// Reads a forwarding policy.
@call(method: "GET", path: "/v3/{project_id}/elb/l7policies/{policy_id}")
@returns(type: L7Policy, at: "l7policy")
operation L7PoliciesGet {}

/// Lists the project's forwarding policies.
@call(method: "GET", path: "/v3/{project_id}/elb/l7policies")
@lists(of: L7Policy, at: "l7policies", style: "marker", max: 2000, next: "page_info/next_marker")
operation L7PoliciesList {
    input: L7PolicyFilter
}

/// Changes a forwarding policy. Its action is fixed.
@call(method: "PUT", path: "/v3/{project_id}/elb/l7policies/{policy_id}", envelope: "l7policy")
@returns(type: L7Policy, at: "l7policy")
operation L7PoliciesUpdate {
    input: UpdateL7PolicyRequest
}

/// Deletes a forwarding policy with its rules.
@call(method: "DELETE", path: "/v3/{project_id}/elb/l7policies/{policy_id}")
operation L7PoliciesDelete {}

@mixin
structure L7PolicyBasics with [Named, AlwaysEnabled] {
    /// The pool for `REDIRECT_TO_POOL`.
    redirectPoolId: String

    /// The HTTPS listener for `REDIRECT_TO_LISTENER`.
    redirectListenerId: String
}

@mixin
structure L7PolicyProperties with [L7PolicyBasics] {
    /// Lower numbers are tried first. Unique on the listener, which needs `advancedForwardingEnabled`.
    priority: Integer

    /// Up to 5 pools for `REDIRECT_TO_POOL`, in place of one.
    @jsonName("redirect_pools_config")
    weightedPools: WeightedPoolList

    @jsonName("redirect_pools_sticky_session_config")
    poolStickiness: PoolStickiness

    @jsonName("redirect_pools_extend_config")
    forwarding: Forwarding

    @jsonName("redirect_url_config")
    urlRedirect: UrlRedirect

    @jsonName("fixed_response_config")
    fixedResponse: FixedResponse
}

@mixin
structure L7PolicyReserved {
    /// Reserved by the cloud. It does not order policies.
    position: Integer

    /// Reserved by the cloud. It does not redirect.
    redirectUrl: String
}

/// What a listener does with the HTTP requests that match all of some rules. Only v3 gives its times, its priority and
/// what needs advanced forwarding.
structure L7Policy with [Owned, L7PolicyProperties, L7PolicyReserved, Dated] {
    listenerId: String
    action: L7PolicyAction

    /// They hold only their ids, except in a list with `includeRules`.
    rules: L7RuleList

    provisioningStatus: ProvisioningStatus
    enterpriseProjectId: String
}

@mixin
structure NewL7Policy with [L7PolicyReserved] {
    @required
    listenerId: String

    @required
    action: L7PolicyAction

    /// Up to 10, counting each condition as one. A redirect to a listener takes none.
    rules: L7RuleSpecList
}

/// A forwarding policy to create.
structure CreateL7PolicyRequest with [NewL7Policy, L7PolicyProperties, InProject] {}

/// Changes to a forwarding policy.
structure UpdateL7PolicyRequest with [L7PolicyProperties] {
    /// Replaces all of its rules.
    rules: L7RuleSpecList
}

/// Narrows a list of forwarding policies. A list matches any of its values.
structure L7PolicyFilter with [NamedSelection, Enabled] {
    @jsonName("listener_id")
    listenerIds: StringList

    @jsonName("action")
    actions: L7PolicyActionList

    @jsonName("priority")
    priorities: IntegerList

    @jsonName("position")
    positions: IntegerList

    @jsonName("redirect_pool_id")
    redirectPoolIds: StringList

    @jsonName("redirect_listener_id")
    redirectListenerIds: StringList

    @jsonName("redirect_url")
    redirectUrls: StringList

    @jsonName("provisioning_status")
    provisioningStatuses: ProvisioningStatusList

    /// Gives each policy's rules in full, not only their ids.
    @jsonName("display_all_rules")
    includeRules: Boolean
}

/// What a forwarding policy does with a request.
enum L7PolicyAction {
    /// Forwards it to a pool. The client sees no redirect.
    REDIRECT_TO_POOL

    /// Redirects all of an HTTP listener's requests to an HTTPS one, whatever its other policies say.
    REDIRECT_TO_LISTENER

    /// Needs the listener's `advancedForwardingEnabled`.
    REDIRECT_TO_URL

    /// Needs the listener's `advancedForwardingEnabled`.
    FIXED_RESPONSE
}

list L7PolicyActionList {
    member: L7PolicyAction
}

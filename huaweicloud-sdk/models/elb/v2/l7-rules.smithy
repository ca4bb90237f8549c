$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Forwarding rules: the tests that a request must pass for a policy to apply.
@accessor(name: "l7Rules", parent: V2)
resource V2L7Rules {}

/// Adds a rule to a policy, which can have only one each for the host name and the path.
@call(method: "POST", path: "/v2/{project_id}/elb/l7policies/{policy_id}/rules", envelope: "rule")
@returns(type: L7Rule, at: "rule")
operation V2L7RulesCreate {
    input: V2CreateL7RuleRequest
}

/// Reads a forwarding rule.
@call(method: "GET", path: "/v2/{project_id}/elb/l7policies/{policy_id}/rules/{rule_id}")
@returns(type: L7Rule, at: "rule")
operation V2L7RulesGet {}

/// Lists a policy's rules.
@call(method: "GET", path: "/v2/{project_id}/elb/l7policies/{policy_id}/rules")
@lists(of: L7Rule, at: "rules", style: "marker", max: 2000)
operation V2L7RulesList {
    input: V2L7RuleFilter
}

/// Changes a forwarding rule. Its type is fixed.
@call(method: "PUT", path: "/v2/{project_id}/elb/l7policies/{policy_id}/rules/{rule_id}", envelope: "rule")
@returns(type: L7Rule, at: "rule")
operation V2L7RulesUpdate with [SharedBalancerChange] {
    input: V2UpdateL7RuleRequest
}

/// Deletes a forwarding rule.
@call(method: "DELETE", path: "/v2/{project_id}/elb/l7policies/{policy_id}/rules/{rule_id}")
operation V2L7RulesDelete with [SharedBalancerChange] {}

/// A host name or path rule to create on a shared load balancer.
structure V2CreateL7RuleRequest with [NewL7Rule, V2InProject] {}

/// Changes to a shared load balancer's forwarding rule.
structure V2UpdateL7RuleRequest with [L7RuleBasics] {}

/// Narrows a list of the rules of a shared load balancer's policy.
structure V2L7RuleFilter with [Enabled] {
    id: String
    type: L7RuleType
    compareType: CompareType
    key: String
    value: String

    @jsonName("invert")
    inverted: Boolean

    provisioningStatus: ProvisioningStatus
}

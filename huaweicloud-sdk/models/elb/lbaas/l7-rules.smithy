$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Forwarding rules: the tests that a request must pass for a policy to apply.
@accessor(name: "l7Rules", parent: Lbaas)
@deprecated(message: "Use `v2().l7Rules()`, or `l7Rules()` for today's API.")
resource LbaasL7Rules {}

/// Adds a rule to a policy, which can have only one each for the host name and the path.
@call(method: "POST", path: "/v2.0/lbaas/l7policies/{policy_id}/rules", envelope: "rule")
@returns(type: L7Rule, at: "rule")
operation LbaasL7RulesCreate {
    input: V2CreateL7RuleRequest
}

/// Reads a forwarding rule.
@call(method: "GET", path: "/v2.0/lbaas/l7policies/{policy_id}/rules/{rule_id}")
@returns(type: L7Rule, at: "rule")
operation LbaasL7RulesGet {}

/// Lists a policy's rules.
@call(method: "GET", path: "/v2.0/lbaas/l7policies/{policy_id}/rules")
@lists(of: L7Rule, at: "rules", style: "marker", max: 2000, next: "rules_links")
operation LbaasL7RulesList {
    input: V2L7RuleFilter
}

/// Changes a forwarding rule. Its type is fixed.
@call(method: "PUT", path: "/v2.0/lbaas/l7policies/{policy_id}/rules/{rule_id}", envelope: "rule")
@returns(type: L7Rule, at: "rule")
operation LbaasL7RulesUpdate with [SharedBalancerChange] {
    input: V2UpdateL7RuleRequest
}

/// Deletes a forwarding rule.
@call(method: "DELETE", path: "/v2.0/lbaas/l7policies/{policy_id}/rules/{rule_id}")
operation LbaasL7RulesDelete with [SharedBalancerChange] {}

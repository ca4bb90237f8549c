$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The rules of security groups, through the older API.
@accessor(name: "securityGroupRules", parent: VpcV1)
resource V1SecurityGroupRules {}

/// Adds a rule that allows traffic. A rule that names no remote side applies to every address.
@call(method: "POST", path: "/v1/{project_id}/security-group-rules", envelope: "security_group_rule")
@returns(type: SecurityGroupRule, at: "security_group_rule")
operation V1SecurityGroupRulesCreate {
    input: CreatePortRangeRuleRequest
}

/// Reads a rule.
@call(method: "GET", path: "/v1/{project_id}/security-group-rules/{rule_id}")
@returns(type: SecurityGroupRule, at: "security_group_rule")
operation V1SecurityGroupRulesGet {}

/// Lists the rules of the project's security groups.
@call(method: "GET", path: "/v1/{project_id}/security-group-rules")
@lists(of: SecurityGroupRule, at: "security_group_rules", style: "marker", max: 2000)
operation V1SecurityGroupRulesList {
    input: V1SecurityGroupRuleFilter
}

/// Deletes a rule.
@call(method: "DELETE", path: "/v1/{project_id}/security-group-rules/{rule_id}")
operation V1SecurityGroupRulesDelete {}

/// A rule to create through `v1()` or `neutron()`, which take one range of ports.
structure CreatePortRangeRuleRequest with [RuleTraffic] {
    @required
    securityGroupId: String

    /// The first port, or the ICMP type. Every one if left out.
    portRangeMin: Integer

    /// The last port, or the ICMP code.
    portRangeMax: Integer
}

/// Narrows a list of rules.
structure V1SecurityGroupRuleFilter {
    securityGroupId: String
    remoteIpPrefix: String
}

$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The rules of security groups, through Neutron.
@accessor(name: "securityGroupRules", parent: Neutron)
resource NeutronSecurityGroupRules {}

/// Adds a rule that allows traffic. A rule that names no remote side applies to every address.
@call(method: "POST", path: "/v2.0/security-group-rules", envelope: "security_group_rule")
@returns(type: SecurityGroupRule, at: "security_group_rule")
operation NeutronSecurityGroupRulesCreate {
    input: CreatePortRangeRuleRequest
}

/// Reads a rule.
@call(method: "GET", path: "/v2.0/security-group-rules/{rule_id}")
@returns(type: SecurityGroupRule, at: "security_group_rule")
operation NeutronSecurityGroupRulesGet {}

/// Lists the rules of the project's security groups.
@call(method: "GET", path: "/v2.0/security-group-rules")
@lists(
    of: SecurityGroupRule
    at: "security_group_rules"
    style: "marker"
    max: 2000
    next: "security_group_rules_links"
)
operation NeutronSecurityGroupRulesList {
    input: NeutronSecurityGroupRuleFilter
}

/// Deletes a rule.
@call(method: "DELETE", path: "/v2.0/security-group-rules/{rule_id}")
operation NeutronSecurityGroupRulesDelete {}

/// Narrows a list of rules.
structure NeutronSecurityGroupRuleFilter with [NeutronSelection] {
    securityGroupId: String
    direction: Direction

    @jsonName("ethertype")
    etherType: EtherType

    protocol: IpProtocol
    portRangeMin: Integer
    portRangeMax: Integer
    remoteIpPrefix: String
    remoteGroupId: String
    description: String
}

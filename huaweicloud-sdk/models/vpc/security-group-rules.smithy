$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#IntegerList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The rules of security groups. A rule cannot be changed: create another, and delete the old one.
@accessor(name: "securityGroupRules")
resource SecurityGroupRules {}

/// Adds a rule to a security group. A rule that names no remote side applies to every address.
@call(method: "POST", path: "/v3/{project_id}/vpc/security-group-rules", envelope: "security_group_rule")
@returns(type: SecurityGroupRule, at: "security_group_rule")
operation SecurityGroupRulesCreate {
    input: CreateSecurityGroupRuleRequest
}

/// Adds several rules to a security group.
@call(
    method: "POST"
    path: "/v3/{project_id}/vpc/security-groups/{security_group_id}/security-group-rules/batch-create"
)
@returns(type: SecurityGroupRuleList, at: "security_group_rules")
operation SecurityGroupRulesCreateAll {
    input: CreateSecurityGroupRulesRequest
}

/// Reads a rule.
@call(method: "GET", path: "/v3/{project_id}/vpc/security-group-rules/{rule_id}")
@returns(type: SecurityGroupRule, at: "security_group_rule")
operation SecurityGroupRulesGet {}

/// Lists the rules of the project's security groups.
@call(method: "GET", path: "/v3/{project_id}/vpc/security-group-rules")
@lists(of: SecurityGroupRule, at: "security_group_rules", style: "marker", max: 2000, next: "page_info/next_marker")
operation SecurityGroupRulesList {
    input: SecurityGroupRuleFilter
}

/// Deletes a rule.
@call(method: "DELETE", path: "/v3/{project_id}/vpc/security-group-rules/{rule_id}")
operation SecurityGroupRulesDelete {}

@mixin
structure RuleTraffic {
    @required
    direction: Direction

    /// IPv4 by default.
    @jsonName("ethertype")
    etherType: EtherType

    /// Every protocol if left out.
    protocol: IpProtocol

    /// The other side, as an address or a range. `0.0.0.0/0` is the whole internet.
    remoteIpPrefix: String

    /// The other side, as the members of a security group.
    remoteGroupId: String

    /// The other side, as an address group. A rule has at most one of the three `remote…` values.
    remoteAddressGroupId: String

    description: String
}

@mixin
structure RuleSettings with [RuleTraffic] {
    /// A port (`80`), a range (`8000-8080`) or several of them (`22,80,443`). Every port if left out.
    @jsonName("multiport")
    ports: String

    /// `ALLOW` by default.
    action: RuleAction

    /// From 1, which wins, to 100.
    @asString
    priority: Integer

    /// True by default.
    enabled: Boolean
}

/// A firewall rule. `v1()` and `neutron()` give its ports as a range, and no action, priority or `enabled`.
structure SecurityGroupRule with [RuleSettings, Owned] {
    id: String
    securityGroupId: String

    /// The first port, or the ICMP type.
    portRangeMin: Integer

    /// The last port, or the ICMP code.
    portRangeMax: Integer
}

list SecurityGroupRuleList {
    member: SecurityGroupRule
}

/// Which way traffic goes, as the group's members see it.
enum Direction {
    /// Inbound.
    INGRESS = "ingress"

    /// Outbound.
    EGRESS = "egress"
}

/// The kind of address that a rule applies to.
enum EtherType {
    IPV4 = "IPv4"
    IPV6 = "IPv6"
}

/// A protocol on top of IP. Any other goes by its number, as in `IpProtocol.of("47")`.
enum IpProtocol {
    TCP = "tcp"
    UDP = "udp"
    ICMP = "icmp"
    ICMPV6 = "icmpv6"
}

/// What a rule does with the traffic that it matches.
enum RuleAction {
    ALLOW = "allow"
    DENY = "deny"
}

/// A rule to create.
structure CreateSecurityGroupRuleRequest with [RuleSettings, DryRunOption] {
    @required
    securityGroupId: String
}

/// Rules to create in one security group.
structure CreateSecurityGroupRulesRequest {
    @required
    @jsonName("security_group_rules")
    rules: SecurityGroupRuleSpecList

    /// Skips the rules that the group already has, instead of failing. False by default.
    @jsonName("ignore_duplicate")
    ignoreDuplicates: Boolean

    /// Only checks the request. Nothing changes, and the result is empty.
    dryRun: Boolean
}

/// One of several rules to create.
structure SecurityGroupRuleSpec with [RuleSettings] {}

list SecurityGroupRuleSpecList {
    member: SecurityGroupRuleSpec
}

/// Narrows a list of rules.
structure SecurityGroupRuleFilter {
    @jsonName("id")
    ids: StringList

    @jsonName("security_group_id")
    securityGroupIds: StringList

    direction: Direction

    @jsonName("ethertype")
    etherTypes: EtherTypeList

    @jsonName("protocol")
    protocols: IpProtocolList

    remoteIpPrefix: String

    @jsonName("remote_group_id")
    remoteGroupIds: StringList

    @jsonName("remote_address_group_id")
    remoteAddressGroupIds: StringList

    action: RuleAction

    @jsonName("priority")
    priorities: IntegerList

    enabled: Boolean

    @jsonName("description")
    descriptions: StringList
}

list EtherTypeList {
    member: EtherType
}

list IpProtocolList {
    member: IpProtocol
}

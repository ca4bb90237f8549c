$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// Nova's view of the inbound rules of security groups.
@deprecated(message: "Use `vpc.securityGroupRules()`.")
@accessor(name: "securityGroupRules", parent: Nova)
resource NovaSecurityGroupRules {}

/// Lets traffic in.
@call(method: "POST", path: "/v2.1/{project_id}/os-security-group-rules", envelope: "security_group_rule")
@returns(type: NovaSecurityGroupRule, at: "security_group_rule")
operation NovaSecurityGroupRulesCreate {
    input: NovaCreateSecurityGroupRuleRequest
}

/// Deletes a rule.
@call(method: "DELETE", path: "/v2.1/{project_id}/os-security-group-rules/{rule_id}")
operation NovaSecurityGroupRulesDelete {}

@mixin
structure NovaTraffic {
    @jsonName("ip_protocol")
    protocol: NovaIpProtocol

    /// For ICMP, the type; -1 means any.
    fromPort: Integer

    /// For ICMP, the code; -1 means any.
    toPort: Integer
}

/// Traffic that is let in.
structure NovaSecurityGroupRule with [NovaTraffic] {
    id: String

    @jsonName("parent_group_id")
    securityGroupId: String

    @jsonName("ip_range")
    remoteRange: NovaIpRange

    @jsonName("group")
    remoteGroup: NovaRemoteGroup
}

list NovaSecurityGroupRuleList {
    member: NovaSecurityGroupRule
}

/// The addresses that a rule lets in; empty if it names a group instead.
structure NovaIpRange {
    cidr: String
}

/// The security group whose members a rule lets in; empty if it names addresses instead.
structure NovaRemoteGroup {
    name: String

    @jsonName("tenant_id")
    projectId: String
}

/// A protocol that a rule can name.
enum NovaIpProtocol {
    TCP = "tcp"
    UDP = "udp"
    ICMP = "icmp"
}

/// Traffic to let in.
structure NovaCreateSecurityGroupRuleRequest with [NovaTraffic] {
    @required
    @jsonName("parent_group_id")
    securityGroupId: String

    /// The addresses to let in. With neither this nor `remoteGroupId`, the whole internet is.
    @jsonName("cidr")
    remoteCidr: String

    /// The security group whose members to let in.
    @jsonName("group_id")
    remoteGroupId: String
}

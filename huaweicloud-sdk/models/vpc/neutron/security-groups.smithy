$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Security groups through Neutron. They are the same groups as those of `vpc.securityGroups()`.
@accessor(name: "securityGroups", parent: Neutron)
resource NeutronSecurityGroups {}

/// Creates a security group.
@call(method: "POST", path: "/v2.0/security-groups", envelope: "security_group")
@returns(type: SecurityGroup, at: "security_group")
operation NeutronSecurityGroupsCreate {
    input: NeutronCreateSecurityGroupRequest
}

/// Reads a security group with its rules.
@call(method: "GET", path: "/v2.0/security-groups/{security_group_id}")
@returns(type: SecurityGroup, at: "security_group")
operation NeutronSecurityGroupsGet {}

/// Lists the project's security groups with their rules.
@call(method: "GET", path: "/v2.0/security-groups")
@lists(of: SecurityGroup, at: "security_groups", style: "marker", max: 2000, next: "security_groups_links")
operation NeutronSecurityGroupsList {
    input: NeutronSecurityGroupFilter
}

/// Changes a security group's name or description.
@call(method: "PUT", path: "/v2.0/security-groups/{security_group_id}", envelope: "security_group")
@returns(type: SecurityGroup, at: "security_group")
operation NeutronSecurityGroupsUpdate {
    input: NeutronUpdateSecurityGroupRequest
}

/// Deletes a security group that no port uses.
@call(method: "DELETE", path: "/v2.0/security-groups/{security_group_id}")
operation NeutronSecurityGroupsDelete {}

/// A security group to create.
structure NeutronCreateSecurityGroupRequest {
    name: String
    description: String
}

/// Changes to a security group.
structure NeutronUpdateSecurityGroupRequest {
    name: String
    description: String
}

/// Narrows a list of security groups.
structure NeutronSecurityGroupFilter with [NeutronSelection] {
    name: String
    description: String
}

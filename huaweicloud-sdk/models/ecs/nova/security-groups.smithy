$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Nova's view of the security groups in the VPC service. It shows only inbound rules.
@deprecated(message: "Use `vpc.securityGroups()`.")
@accessor(name: "securityGroups", parent: Nova)
resource NovaSecurityGroups {}

/// Creates a security group.
@call(method: "POST", path: "/v2.1/{project_id}/os-security-groups", envelope: "security_group")
@returns(type: NovaSecurityGroup, at: "security_group")
operation NovaSecurityGroupsCreate {
    input: NovaCreateSecurityGroupRequest
}

/// Reads a security group.
@call(method: "GET", path: "/v2.1/{project_id}/os-security-groups/{security_group_id}")
@returns(type: NovaSecurityGroup, at: "security_group")
operation NovaSecurityGroupsGet {}

/// Lists the project's security groups.
@call(method: "GET", path: "/v2.1/{project_id}/os-security-groups")
@lists(of: NovaSecurityGroup, at: "security_groups")
operation NovaSecurityGroupsList {}

/// Changes a security group's name and description.
@call(method: "PUT", path: "/v2.1/{project_id}/os-security-groups/{security_group_id}", envelope: "security_group")
@returns(type: NovaSecurityGroup, at: "security_group")
operation NovaSecurityGroupsUpdate {
    input: NovaUpdateSecurityGroupRequest
}

/// Deletes a security group that nothing uses.
@call(method: "DELETE", path: "/v2.1/{project_id}/os-security-groups/{security_group_id}")
operation NovaSecurityGroupsDelete {}

/// A set of firewall rules.
structure NovaSecurityGroup {
    id: String
    name: String
    description: String
    rules: NovaSecurityGroupRuleList

    @jsonName("tenant_id")
    projectId: String

    links: LinkList
}

/// A security group to create.
structure NovaCreateSecurityGroupRequest {
    @required
    name: String

    description: String
}

/// A security group's new name and description. Nova can demand both.
structure NovaUpdateSecurityGroupRequest {
    name: String
    description: String
}

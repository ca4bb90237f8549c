$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Security groups through the older API. They are the same groups as those of `vpc.securityGroups()`.
@accessor(name: "securityGroups", parent: VpcV1)
resource V1SecurityGroups {}

/// Creates a security group.
@call(method: "POST", path: "/v1/{project_id}/security-groups", envelope: "security_group")
@returns(type: SecurityGroup, at: "security_group")
operation V1SecurityGroupsCreate {
    input: V1CreateSecurityGroupRequest
}

/// Reads a security group with its rules.
@call(method: "GET", path: "/v1/{project_id}/security-groups/{security_group_id}")
@returns(type: SecurityGroup, at: "security_group")
operation V1SecurityGroupsGet {}

/// Lists the project's security groups with their rules.
@call(method: "GET", path: "/v1/{project_id}/security-groups")
@lists(of: SecurityGroup, at: "security_groups", style: "marker", max: 2000)
operation V1SecurityGroupsList {
    input: V1SecurityGroupFilter
}

/// Deletes a security group that no port uses.
@call(method: "DELETE", path: "/v1/{project_id}/security-groups/{security_group_id}")
operation V1SecurityGroupsDelete {}

/// A security group to create.
structure V1CreateSecurityGroupRequest {
    /// Up to 64 characters.
    @required
    name: String

    /// Huawei advises against it: it does not limit where the group can be used.
    vpcId: String

    enterpriseProjectId: String
}

/// Narrows a list of security groups.
structure V1SecurityGroupFilter with [EnterpriseProjectScope] {
    vpcId: String
}

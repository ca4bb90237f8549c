$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Sets of firewall rules for ports, and so for the servers and databases behind them.
@accessor(name: "securityGroups")
resource SecurityGroups {}

/// Creates a security group. It starts with rules that let all traffic out, and only its own members' in.
@call(method: "POST", path: "/v3/{project_id}/vpc/security-groups", envelope: "security_group")
@returns(type: SecurityGroup, at: "security_group")
operation SecurityGroupsCreate {
    input: CreateSecurityGroupRequest
}

/// Reads a security group with its rules.
@call(method: "GET", path: "/v3/{project_id}/vpc/security-groups/{security_group_id}")
@returns(type: SecurityGroup, at: "security_group")
operation SecurityGroupsGet {}

/// Lists the project's security groups, without their rules.
@call(method: "GET", path: "/v3/{project_id}/vpc/security-groups")
@lists(of: SecurityGroup, at: "security_groups", style: "marker", max: 2000, next: "page_info/next_marker")
operation SecurityGroupsList {
    input: SecurityGroupFilter
}

/// Changes a security group's name or description.
@call(method: "PUT", path: "/v3/{project_id}/vpc/security-groups/{security_group_id}", envelope: "security_group")
@returns(type: SecurityGroup, at: "security_group")
operation SecurityGroupsUpdate {
    input: UpdateSecurityGroupRequest
}

/// Deletes a security group. One that a port still uses is a conflict.
@call(method: "DELETE", path: "/v3/{project_id}/vpc/security-groups/{security_group_id}")
operation SecurityGroupsDelete {}

/// Reads a security group's tags.
@call(method: "GET", path: "/v2.0/{project_id}/security-groups/{security_group_id}/tags")
@returns(type: Tags, at: "tags")
operation SecurityGroupsGetTags {}

/// Adds tags to a security group, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/security-groups/{security_group_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation SecurityGroupsAddTags {
    input: TagsToAdd
}

/// Removes tags from a security group.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/security-groups/{security_group_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation SecurityGroupsRemoveTags {
    input: TagsToRemove
}

/// Adds one tag to a security group.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/security-groups/{security_group_id}/tags"
    envelope: "tag"
    flags: ["repeatable"]
)
operation SecurityGroupsAddTag {
    input: TagToAdd
}

/// Removes one tag from a security group. A key that it lacks is "not found".
@call(method: "DELETE", path: "/v2.0/{project_id}/security-groups/{security_group_id}/tags/{key}")
operation SecurityGroupsRemoveTag {}

/// Lists the tag keys and values in use on the project's security groups.
@call(method: "GET", path: "/v2.0/{project_id}/security-groups/tags")
@lists(of: TagValues, at: "tags")
operation SecurityGroupsListTags {}

/// A set of firewall rules.
structure SecurityGroup with [Owned] {
    id: String
    name: String
    description: String

    /// Empty in the items of `securityGroups().list()`, where the cloud leaves them out.
    @jsonName("security_group_rules")
    rules: SecurityGroupRuleList

    enterpriseProjectId: String

    /// Neither `v1()` nor `neutron()` gives them.
    tags: Tags

    /// Only `v1()` gives it. It does not limit where the group can be used.
    vpcId: String
}

/// A security group to create.
structure CreateSecurityGroupRequest with [DryRunOption] {
    /// Up to 64 characters.
    @required
    name: String

    description: String
    enterpriseProjectId: String
    tags: Tags
}

/// Changes to a security group.
structure UpdateSecurityGroupRequest with [DryRunOption] {
    name: String
    description: String
}

/// Narrows a list of security groups.
structure SecurityGroupFilter with [EnterpriseProjectScope] {
    @jsonName("id")
    ids: StringList

    @jsonName("name")
    names: StringList

    @jsonName("description")
    descriptions: StringList
}

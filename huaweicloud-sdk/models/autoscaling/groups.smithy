$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#query
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#wrapped

/// Scaling groups: sets of like servers that the cloud keeps at a desired number.
@accessor(name: "groups")
resource Groups {}

/// Creates a group, and gives its id.
@call(method: "POST", path: "/autoscaling-api/v1/{project_id}/scaling_group")
@returns(type: String, at: "scaling_group_id")
@behind("create")
operation GroupsSendCreate {
    input: CreateGroupRequest
}

/// Reads a group.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_group/{group_id}")
@returns(type: ScalingGroup, at: "scaling_group")
operation GroupsGet {}

/// Lists the project's groups.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_group")
@lists(of: ScalingGroup, at: "scaling_groups", style: "offset", cursor: "start_number", max: 100, total: "total_number")
operation GroupsList {
    input: GroupFilter
}

/// Changes a group.
@call(method: "PUT", path: "/autoscaling-api/v1/{project_id}/scaling_group/{group_id}")
@behind("update")
@errorRules([
    // Its load balancers and zones cannot change until a scaling activity has ended.
    { means: "busy", codes: ["AS.2047", "AS.2054"] }
    // Its network cannot change while it has instances or is in service.
    { means: "conflict", codes: ["AS.2030"] }
])
operation GroupsSendUpdate {
    input: UpdateGroupRequest
}

/// Deletes a group. Without `force`, it must have no instances and no activity under way.
@call(method: "DELETE", path: "/autoscaling-api/v1/{project_id}/scaling_group/{group_id}")
@errorRules([
    // It still has instances.
    { means: "conflict", codes: ["AS.2021"] }
])
operation GroupsDelete {
    input: DeleteGroupOptions
}

/// Lets a group scale. It starts at once to make its desired number of servers, which are billed.
@call(
    method: "POST"
    path: "/autoscaling-api/v1/{project_id}/scaling_group/{group_id}/action"
    fixed: { action: "resume" }
    flags: ["repeatable"]
)
operation GroupsResume {}

/// Stops a group from scaling. Its servers keep running.
@call(
    method: "POST"
    path: "/autoscaling-api/v1/{project_id}/scaling_group/{group_id}/action"
    fixed: { action: "pause" }
    flags: ["repeatable"]
)
operation GroupsPause {}

/// Reads a group's tags.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_group_tag/{group_id}/tags")
@returns(type: Tags, at: "tags")
operation GroupsGetTags {}

/// Adds tags to a group, replacing the values of keys that it already has. A group holds up to 10.
@call(
    method: "POST"
    path: "/autoscaling-api/v1/{project_id}/scaling_group_tag/{group_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation GroupsAddTags {
    input: TagsToAdd
}

/// Removes tags from a group.
@call(
    method: "POST"
    path: "/autoscaling-api/v1/{project_id}/scaling_group_tag/{group_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation GroupsRemoveTags {
    input: TagsToRemove
}

/// Lists the tag keys and values in use on the project's groups.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_group_tag/tags")
@lists(of: TagValues, at: "tags")
operation GroupsListTags {}

@mixin
structure GroupSettings {
    description: String

    /// How many instances to keep, from `minCount` to `maxCount`.
    @jsonName("desire_instance_number")
    desiredCount: Integer

    @jsonName("min_instance_number")
    minCount: Integer

    @jsonName("max_instance_number")
    maxCount: Integer

    /// How long alarms are ignored after an activity: up to 86400.
    @jsonName("cool_down_time")
    cooldownSeconds: Integer

    /// The cloud picks if there are none.
    @jsonName("available_zones")
    availabilityZones: StringList

    @jsonName("multi_az_priority_policy")
    zonePolicy: ZonePolicy

    /// Those of the configuration win over these.
    @wrapped("id")
    @jsonName("security_groups")
    securityGroupIds: StringList

    /// The load balancer pools that each instance joins.
    @singular("pool")
    @jsonName("lbaas_listeners")
    pools: PoolBindingList

    /// Listeners of classic load balancers. Not together with `pools`.
    @joined(",")
    @jsonName("lb_listener_id")
    classicListenerIds: StringList

    @jsonName("health_periodic_audit_method")
    healthCheckMethod: HealthCheckMethod

    /// 1, 5, 15, 60 or 180; 0 means every ten seconds.
    @jsonName("health_periodic_audit_time")
    healthCheckIntervalMinutes: Integer

    /// How long a new instance is spared the load balancer's check.
    @jsonName("health_periodic_audit_grace_period")
    healthCheckGraceSeconds: Integer

    @jsonName("instance_terminate_policy")
    removalPolicy: RemovalPolicy

    /// Releases a server's elastic IP when the group deletes the server.
    @jsonName("delete_publicip")
    deletePublicIps: Boolean

    /// Deletes a server's data disks when the group deletes the server.
    @jsonName("delete_volume")
    deleteVolumes: Boolean

    /// The older way to be notified, such as `EMAIL`. Prefer `notifications()`.
    @jsonName("notifications")
    notificationMethods: StringList

    /// The IAM agency that the servers act as.
    @jsonName("iam_agency_name")
    agencyName: String

    enterpriseProjectId: String
}

/// A scaling group.
structure ScalingGroup with [GroupSettings] {
    @jsonName("scaling_group_id")
    id: String

    @jsonName("scaling_group_name")
    name: String

    @jsonName("scaling_group_status")
    status: GroupStatus

    /// What is wrong, if anything.
    @jsonName("detail")
    statusDetail: String

    @jsonName("scaling_configuration_id")
    configurationId: String

    @jsonName("scaling_configuration_name")
    configurationName: String

    /// How many instances it has, those on their way in or out included.
    @jsonName("current_instance_number")
    currentCount: Integer

    /// Whether an activity is under way.
    @jsonName("is_scaling")
    scaling: Boolean

    /// The kind of that activity, such as `MODIFY_ELB`.
    activityType: String

    vpcId: String

    @jsonName("networks")
    nics: NicTemplateList

    cloudLocationId: String

    @deprecated(message: "Use `groups().getTags`, since a reply can leave out the tags that the group has.")
    tags: Tags

    @jsonName("create_time")
    createdAt: Timestamp
}

/// A group to create.
structure CreateGroupRequest with [GroupSettings] {
    /// Up to 64 letters, digits, hyphens and underscores.
    @required
    @jsonName("scaling_group_name")
    name: String

    /// The template of its servers. A group cannot be resumed without one.
    @jsonName("scaling_configuration_id")
    configurationId: String

    @required
    vpcId: String

    /// Up to five, all in the VPC. The first is the primary one.
    @required
    @jsonName("networks")
    nics: NicTemplateList

    tags: Tags
}

/// Changes to a group. Its zones, network interfaces and security groups change only while it is paused and empty.
structure UpdateGroupRequest with [GroupSettings] {
    @jsonName("scaling_group_name")
    name: String

    /// Applies to servers made from now on.
    @jsonName("scaling_configuration_id")
    configurationId: String

    @jsonName("networks")
    nics: NicTemplateList
}

/// How to delete a group.
structure DeleteGroupOptions {
    /// Also deletes the servers that the group made, and lets go of those added by hand. False by default.
    @query
    @spelt(["yes", "no"])
    @jsonName("force_delete")
    force: Boolean
}

/// Narrows a list of groups.
structure GroupFilter {
    @jsonName("scaling_group_name")
    name: String

    @jsonName("scaling_group_status")
    status: GroupStatus

    @jsonName("scaling_configuration_id")
    configurationId: String

    /// `all_granted_eps` means every enterprise project that the caller may see.
    enterpriseProjectId: String
}

/// A network interface that each server of a group gets.
structure NicTemplate {
    @required
    @jsonName("id")
    subnetId: String

    @jsonName("ipv6_enable")
    ipv6Enabled: Boolean

    /// The shared bandwidth through which its IPv6 address reaches the internet.
    @wrapped("id")
    @jsonName("ipv6_bandwidth")
    ipv6BandwidthId: String

    /// Further addresses or ranges that it may send from.
    @singular("allowedAddress")
    @wrapped("ip_address")
    @jsonName("allowed_address_pairs")
    allowedAddresses: StringList
}

list NicTemplateList {
    member: NicTemplate
}

/// How a group's instances join a load balancer's pool.
structure PoolBinding {
    @required
    poolId: String

    /// The port on which the instances listen.
    @required
    @jsonName("protocol_port")
    port: Integer

    /// 0 to 100.
    @required
    weight: Integer

    /// Which of an instance's addresses joins.
    @jsonName("protocol_version")
    ipVersion: IpVersion

    /// In replies only.
    listenerId: String
}

list PoolBindingList {
    member: PoolBinding
}

/// A version of the Internet Protocol.
enum IpVersion {
    V4 = "IPV4"
    V6 = "IPV6"
}

/// The state of a group.
enum GroupStatus {
    IN_SERVICE = "INSERVICE"

    PAUSED

    DELETING

    FROZEN = "FREEZED"

    @failed
    ERROR
}

/// How a group learns that an instance is unhealthy and must be replaced.
enum HealthCheckMethod {
    /// From the server's status.
    SERVER = "NOVA_AUDIT"

    /// From the load balancer's health check.
    LOAD_BALANCER = "ELB_AUDIT"
}

/// Which instance goes first when a group shrinks.
enum RemovalPolicy {
    /// The oldest of those made from the oldest configuration. The default.
    OLD_CONFIG_OLD_INSTANCE

    /// The newest of those made from the oldest configuration.
    OLD_CONFIG_NEW_INSTANCE

    OLD_INSTANCE

    NEW_INSTANCE
}

/// How a group picks the zone of a new server.
enum ZonePolicy {
    /// Keeps the zones even. The default.
    BALANCED = "EQUILIBRIUM_DISTRIBUTE"

    /// Takes them in the order given.
    PICK_FIRST
}

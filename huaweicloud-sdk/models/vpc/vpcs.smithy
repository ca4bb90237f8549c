$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#tagForm
use io.hwspring.cloud.traits#untilReady

/// Private networks, each with its own address range.
@accessor(name: "vpcs")
resource Vpcs {}

/// Creates a VPC, and waits the moment that it is `CREATING`, in which nothing can be built in it.
@call(method: "POST", path: "/v1/{project_id}/vpcs", envelope: "vpc")
@returns(type: Vpc, at: "vpc")
@untilReady
@errorRules([
    // Another VPC has the name.
    { means: "conflict", codes: ["VPC.0115"] }
])
operation VpcsCreate {
    input: CreateVpcRequest
}

/// Reads a VPC.
@call(method: "GET", path: "/v1/{project_id}/vpcs/{vpc_id}")
@returns(type: Vpc, at: "vpc")
operation VpcsGet {}

/// Lists the project's VPCs.
@call(method: "GET", path: "/v1/{project_id}/vpcs")
@lists(of: Vpc, at: "vpcs", style: "marker", max: 2000)
operation VpcsList {
    input: VpcFilter
}

/// Changes a VPC.
@call(method: "PUT", path: "/v1/{project_id}/vpcs/{vpc_id}", envelope: "vpc")
@returns(type: Vpc, at: "vpc")
@errorRules([
    // It is not `OK` yet. The status is 500.
    { means: "busy", codes: ["VPC.0113"] }
    // Another VPC has the name.
    { means: "conflict", codes: ["VPC.0115"] }
])
operation VpcsUpdate {
    input: UpdateVpcRequest
}

/// Deletes a VPC. One that still has subnets is a conflict.
@call(method: "DELETE", path: "/v1/{project_id}/vpcs/{vpc_id}")
operation VpcsDelete with [VpcDeletion] {}

/// Reads a VPC's tags.
@call(method: "GET", path: "/v2.0/{project_id}/vpcs/{vpc_id}/tags")
@returns(type: Tags, at: "tags")
operation VpcsGetTags {}

/// Adds tags to a VPC, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/vpcs/{vpc_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation VpcsAddTags {
    input: TagsToAdd
}

/// Removes tags from a VPC.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/vpcs/{vpc_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation VpcsRemoveTags {
    input: TagsToRemove
}

/// Adds one tag to a VPC.
@call(method: "POST", path: "/v2.0/{project_id}/vpcs/{vpc_id}/tags", envelope: "tag", flags: ["repeatable"])
operation VpcsAddTag {
    input: TagToAdd
}

/// Removes one tag from a VPC. A key that it lacks is "not found".
@call(method: "DELETE", path: "/v2.0/{project_id}/vpcs/{vpc_id}/tags/{key}")
operation VpcsRemoveTag {}

/// Lists the tag keys and values in use on the project's VPCs.
@call(method: "GET", path: "/v2.0/{project_id}/vpcs/tags")
@lists(of: TagValues, at: "tags")
operation VpcsListTags {}

@mixin
structure VpcProperties {
    /// Up to 64 characters, unique in the project.
    name: String

    description: String

    /// The address range, such as `10.0.0.0/16`. Usually a part of 10.0.0.0/8, 172.16.0.0/12 or 192.168.0.0/16.
    cidr: String

    /// Whether the use of IPv4 addresses in its subnets is monitored.
    @jsonName("enable_network_address_usage_metrics")
    addressUsageMetricsEnabled: Boolean
}

/// A private network.
structure Vpc with [VpcProperties, Owned] {
    id: String
    status: VpcStatus
    routes: RouteList
    enterpriseProjectId: String

    /// Whether its resources are kept from the private endpoints of the cloud's services.
    @jsonName("block_service_endpoint_states")
    @spelt(["on", "off"])
    serviceEndpointsBlocked: Boolean
}

/// The state of a VPC.
enum VpcStatus {
    @pending
    CREATING

    /// Ready for use.
    OK

    @failed
    DOWN

    @failed
    ERROR
}

/// A VPC to create.
structure CreateVpcRequest with [VpcProperties] {
    enterpriseProjectId: String

    @tagForm("*")
    tags: Tags

    /// Keeps its resources from the private endpoints of the cloud's services. False by default.
    @jsonName("block_service_endpoint_states")
    @spelt(["on", "off"])
    serviceEndpointsBlocked: Boolean
}

/// Changes to a VPC. A new range must hold all of its subnets.
structure UpdateVpcRequest with [VpcProperties] {
    /// Replaces its routes. `routeTables()` has more kinds of route.
    routes: RouteList
}

/// Narrows a list of VPCs.
structure VpcFilter with [EnterpriseProjectScope] {
    id: String
}

@mixin
@errorRules([
    // It is still being created, or is between two states.
    { means: "busy", codes: ["VPC.0103", "VPC.0110"] }
])
operation VpcDeletion {}

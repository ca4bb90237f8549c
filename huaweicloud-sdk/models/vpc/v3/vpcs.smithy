$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#spelt

/// VPCs through the newer API. They are the same VPCs as those of `vpc.vpcs()`.
@accessor(name: "vpcs", parent: VpcV3)
resource V3Vpcs {}

/// Creates a VPC. The reply may lack it: Huawei's SDK reads none from this call.
@call(method: "POST", path: "/v3/{project_id}/vpc/vpcs", envelope: "vpc", enterpriseProject: "enterprise_project_id")
@returns(type: V3Vpc, at: "vpc||?")
@behind("create")
operation V3VpcsSendCreate {
    input: V3CreateVpcRequest
}

/// Reads a VPC.
@call(method: "GET", path: "/v3/{project_id}/vpc/vpcs/{vpc_id}")
@returns(type: V3Vpc, at: "vpc")
operation V3VpcsGet {}

/// Lists the project's VPCs.
@call(method: "GET", path: "/v3/{project_id}/vpc/vpcs")
@lists(of: V3Vpc, at: "vpcs", style: "marker", max: 2000, next: "page_info/next_marker")
operation V3VpcsList {
    input: V3VpcFilter
}

/// Changes a VPC. The reply may lack it: Huawei's SDK reads none from this call.
@call(method: "PUT", path: "/v3/{project_id}/vpc/vpcs/{vpc_id}", envelope: "vpc")
@returns(type: V3Vpc, at: "vpc||?")
@behind("update")
operation V3VpcsSendUpdate {
    input: V3UpdateVpcRequest
}

/// Deletes a VPC that has no subnets.
@call(method: "DELETE", path: "/v3/{project_id}/vpc/vpcs/{vpc_id}")
operation V3VpcsDelete with [VpcDeletion] {}

/// Gives a VPC further address ranges.
@call(
    method: "PUT"
    path: "/v3/{project_id}/vpc/vpcs/{vpc_id}/add-extend-cidr"
    envelope: "vpc"
    flags: ["notRepeatable"]
)
@returns(type: V3Vpc, at: "vpc")
operation V3VpcsAddSecondaryCidrs {
    input: SecondaryCidrOptions
}

/// Takes secondary ranges that hold no subnet from a VPC.
@call(
    method: "PUT"
    path: "/v3/{project_id}/vpc/vpcs/{vpc_id}/remove-extend-cidr"
    envelope: "vpc"
    flags: ["notRepeatable"]
)
@returns(type: V3Vpc, at: "vpc")
operation V3VpcsRemoveSecondaryCidrs {
    input: SecondaryCidrOptions
}

/// A private network, as the newer API shows it.
structure V3Vpc with [VpcProperties, Owned] {
    id: String
    status: V3VpcStatus

    /// Its further address ranges.
    @jsonName("extend_cidrs")
    secondaryCidrs: StringList

    /// What it holds.
    @jsonName("cloud_resources")
    resourceCounts: ResourceCountList

    enterpriseProjectId: String
    tags: Tags

    /// Whether its resources are kept from the private endpoints of the cloud's services.
    @jsonName("block_service_endpoint_states")
    @spelt(["on", "off"])
    serviceEndpointsBlocked: Boolean
}

/// The state of a VPC, as the newer API names it.
enum V3VpcStatus {
    @pending
    PENDING

    ACTIVE
}

/// How many resources of one kind a VPC holds.
structure ResourceCount {
    /// Such as `routetable`, or `virsubnet` for subnets.
    @jsonName("resource_type")
    @alias(["resrource_type"])
    type: String

    @jsonName("resource_count")
    @alias(["resrource_count"])
    count: Integer
}

list ResourceCountList {
    member: ResourceCount
}

/// A VPC to create.
structure V3CreateVpcRequest with [DryRunOption] {
    /// Up to 64 characters, unique in the project.
    @required
    name: String

    description: String

    /// The address range, usually a part of 10.0.0.0/8, 172.16.0.0/12 or 192.168.0.0/16.
    cidr: String

    enterpriseProjectId: String
    tags: Tags
}

/// Changes to a VPC.
structure V3UpdateVpcRequest with [DryRunOption] {
    name: String
    description: String
}

/// How to add or remove secondary ranges.
structure SecondaryCidrOptions with [DryRunOption] {
    @argument
    @singular("cidr")
    @jsonName("extend_cidrs")
    cidrs: StringList
}

/// Narrows a list of VPCs.
structure V3VpcFilter with [EnterpriseProjectScope] {
    @jsonName("id")
    ids: StringList

    @jsonName("name")
    names: StringList

    @jsonName("description")
    descriptions: StringList

    @jsonName("cidr")
    cidrs: StringList
}

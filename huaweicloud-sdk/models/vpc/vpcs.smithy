$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#tagForm

/// Private networks, each with its own address range.
@accessor(name: "vpcs")
resource Vpcs {}

/// Creates a VPC. Its status is `CREATING` for a moment.
@call(method: "POST", path: "/v1/{project_id}/vpcs", envelope: "vpc")
@returns(type: Vpc, at: "vpc")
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

/// Deletes a VPC. One that still has subnets is a conflict.
@call(method: "DELETE", path: "/v1/{project_id}/vpcs/{vpc_id}")
operation VpcsDelete {}

/// Reads a VPC's tags.
@call(method: "GET", path: "/v2.0/{project_id}/vpcs/{vpc_id}/tags")
@returns(type: Tags, at: "tags")
operation VpcsGetTags {}

/// Adds tags to a VPC, replacing the values of keys that it already has.
@call(method: "POST", path: "/v2.0/{project_id}/vpcs/{vpc_id}/tags/action", fixed: { action: "create" }, flags: ["repeatable"])
operation VpcsAddTags {
    input: TagsToAdd
}

/// Removes tags from a VPC.
@call(method: "POST", path: "/v2.0/{project_id}/vpcs/{vpc_id}/tags/action", fixed: { action: "delete" }, flags: ["repeatable"])
operation VpcsRemoveTags {
    input: TagsToRemove
}

/// Lists the tag keys and values in use on the project's VPCs.
@call(method: "GET", path: "/v2.0/{project_id}/vpcs/tags")
@lists(of: TagValues, at: "tags")
operation VpcsListTags {}

/// A private network.
structure Vpc {
    id: String
    name: String
    description: String

    /// The address range, such as `10.0.0.0/16`.
    cidr: String

    status: VpcStatus
    enterpriseProjectId: String

    @jsonName("tenant_id")
    projectId: String

    createdAt: Timestamp
    updatedAt: Timestamp
}

/// The state of a VPC.
enum VpcStatus {
    CREATING

    /// Ready for use.
    OK

    @failed
    ERROR
}

/// A VPC to create.
structure CreateVpcRequest {
    /// Up to 64 characters, unique in the project.
    name: String

    description: String

    /// A range inside 10.0.0.0/8, 172.16.0.0/12 or 192.168.0.0/16.
    cidr: String

    enterpriseProjectId: String

    @tagForm("*")
    tags: Tags
}

/// Narrows a list of VPCs.
structure VpcFilter {
    id: String

    /// `all_granted_eps` means every enterprise project that the caller may see.
    enterpriseProjectId: String
}

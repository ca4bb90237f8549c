$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#gone
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Connections between two VPCs of one region. Traffic flows once both have a route to the peering.
@accessor(name: "peerings")
resource Peerings {}

/// Connects two VPCs. If the other one is in another project, its owner must accept.
@call(method: "POST", path: "/v2.0/vpc/peerings", envelope: "peering")
@returns(type: Peering, at: "peering")
operation PeeringsCreate {
    input: CreatePeeringRequest
}

/// Reads a peering.
@call(method: "GET", path: "/v2.0/vpc/peerings/{peering_id}")
@returns(type: Peering, at: "peering")
operation PeeringsGet {}

/// Lists the peerings that the project has asked for or been offered.
@call(method: "GET", path: "/v2.0/vpc/peerings")
@lists(of: Peering, at: "peerings", style: "marker", max: 2000, next: "peerings_links")
operation PeeringsList {
    input: PeeringFilter
}

/// Changes a peering's name or description.
@call(method: "PUT", path: "/v2.0/vpc/peerings/{peering_id}", envelope: "peering")
@returns(type: Peering, at: "peering")
operation PeeringsUpdate {
    input: UpdatePeeringRequest
}

/// Deletes a peering. Either side can.
@call(method: "DELETE", path: "/v2.0/vpc/peerings/{peering_id}")
operation PeeringsDelete {}

/// Accepts a peering that another project has asked for.
@call(method: "PUT", path: "/v2.0/vpc/peerings/{peering_id}/accept", flags: ["notRepeatable"])
@returns(type: Peering)
operation PeeringsAccept {}

/// Rejects a peering that another project has asked for.
@call(method: "PUT", path: "/v2.0/vpc/peerings/{peering_id}/reject", flags: ["notRepeatable"])
@returns(type: Peering)
operation PeeringsReject {}

/// A connection between two VPCs.
structure Peering {
    id: String
    name: String
    description: String
    status: PeeringStatus

    @jsonName("request_vpc_info")
    requester: VpcRef

    @jsonName("accept_vpc_info")
    accepter: VpcRef

    createdAt: Timestamp
    updatedAt: Timestamp
}

/// The VPC at one end of a peering.
structure VpcRef {
    @required
    vpcId: String

    /// Needed only for a VPC of another project.
    @jsonName("tenant_id")
    projectId: String
}

/// The state of a peering.
enum PeeringStatus {
    PENDING_ACCEPTANCE
    ACTIVE

    @failed
    REJECTED

    /// Nobody accepted it in time.
    @failed
    EXPIRED

    @gone
    DELETED
}

/// A peering to create.
structure CreatePeeringRequest {
    /// Up to 64 characters.
    @required
    name: String

    description: String

    /// The caller's own VPC.
    @required
    @jsonName("request_vpc_info")
    requester: VpcRef

    /// The VPC to connect it to.
    @required
    @jsonName("accept_vpc_info")
    accepter: VpcRef
}

/// Changes to a peering.
structure UpdatePeeringRequest {
    name: String
    description: String
}

/// Narrows a list of peerings.
structure PeeringFilter {
    id: String
    name: String
    status: PeeringStatus
    vpcId: String

    @jsonName("tenant_id")
    projectId: String
}

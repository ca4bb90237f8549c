$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The zones that dedicated load balancers can run in.
@accessor(name: "availabilityZones")
resource AvailabilityZones {}

/// Lists sets of zones. All the zones of one load balancer must come from the same set.
@call(method: "GET", path: "/v3/{project_id}/elb/availability-zones")
@lists(of: AvailabilityZoneList, at: "availability_zones")
operation AvailabilityZonesList {
    input: AvailabilityZoneFilter
}

/// A zone that dedicated load balancers can run in.
structure AvailabilityZone {
    /// What a load balancer's `availabilityZones` takes, such as `cn-north-4a`.
    code: String

    @jsonName("state")
    status: ZoneStatus

    /// The kinds of flavor that are not sold out there.
    @jsonName("protocol")
    flavorTypes: FlavorTypeList

    /// `center`, or the name of an edge site.
    publicBorderGroup: String

    /// The kind of site: 0 for central, 21 for a HomeZone, 41 for an edge site on a customer's premises.
    category: Integer

    /// The product code under which an edge site is priced.
    specCode: String
}

list AvailabilityZoneList {
    member: AvailabilityZone
}

/// The state of a zone.
enum ZoneStatus {
    ACTIVE
}

/// Narrows a list of zones.
structure AvailabilityZoneFilter {
    /// `center`, or the name of an edge site.
    publicBorderGroup: String

    /// Only the zones that this load balancer can use.
    @jsonName("loadbalancer_id")
    loadBalancerId: String
}

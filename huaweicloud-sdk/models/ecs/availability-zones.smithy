$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The region's data centres, which fail independently.
@accessor(name: "availabilityZones", without: ["find"])
resource AvailabilityZones {}

/// Lists the zones in which servers can run.
@call(method: "GET", path: "/v1/{project_id}/availability-zones")
@lists(of: AvailabilityZone, at: "availability_zones")
operation AvailabilityZonesList {}

/// A zone in which servers can run.
structure AvailabilityZone {
    /// Such as `cn-north-4a`.
    @jsonName("availability_zone_id")
    id: String

    alias: String

    /// Whether it is central or at an edge site.
    type: String

    /// Whether it is shared or dedicated.
    mode: String

    /// The cloud's number for its type.
    category: Integer

    /// The site whose elastic IPs it can use; `center` for the region's own.
    publicBorderGroup: String

    @jsonName("az_group_ids")
    groupIds: StringList
}

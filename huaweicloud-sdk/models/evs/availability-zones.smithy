$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#wrapped

/// The zones in which volumes can be created.
@accessor(name: "availabilityZones")
resource AvailabilityZones {}

/// Lists the region's zones.
@call(method: "GET", path: "/v2/{project_id}/os-availability-zone")
@lists(of: AvailabilityZone, at: "availabilityZoneInfo")
operation AvailabilityZonesList {}

/// A zone of the region.
structure AvailabilityZone {
    @jsonName("zoneName")
    name: String

    @jsonName("zoneState")
    @wrapped("available")
    available: Boolean
}

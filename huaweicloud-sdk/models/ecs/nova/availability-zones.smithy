$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#wrapped

/// The region's data centres, through Nova.
@deprecated(message: "Use `ecs.availabilityZones()`.")
@accessor(name: "availabilityZones", parent: Nova)
resource NovaAvailabilityZones {}

/// Lists the zones.
@call(method: "GET", path: "/v2.1/{project_id}/os-availability-zone")
@lists(of: NovaAvailabilityZone, at: "availabilityZoneInfo")
operation NovaAvailabilityZonesList {}

/// Lists the zones with their hosts. Whether Huawei Cloud serves this is unconfirmed.
@call(method: "GET", path: "/v2.1/{project_id}/os-availability-zone/detail")
@lists(of: NovaAvailabilityZone, at: "availabilityZoneInfo")
operation NovaAvailabilityZonesListWithHosts {}

/// A zone in which servers can run.
structure NovaAvailabilityZone {
    /// Such as `cn-north-4a`.
    @jsonName("zoneName")
    name: String

    @jsonName("zoneState")
    @wrapped("available")
    available: Boolean

    /// The services of each host, by the host's name and then the service's.
    hosts: NovaHostMap
}

map NovaHostMap {
    key: String
    value: NovaHostServiceMap
}

map NovaHostServiceMap {
    key: String
    value: NovaHostService
}

/// A Nova service on a host.
structure NovaHostService {
    available: Boolean
    active: Boolean
    updatedAt: Timestamp
}

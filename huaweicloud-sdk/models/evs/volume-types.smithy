$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The classes of disk that the region has.
@accessor(name: "volumeTypes")
resource VolumeTypes {}

/// Reads a volume type by its id.
@call(method: "GET", path: "/v2/{project_id}/types/{volume_type_id}")
@returns(type: VolumeTypeDetail, at: "volume_type")
operation VolumeTypesGet {}

/// Lists the region's volume types.
@call(method: "GET", path: "/v2/{project_id}/types")
@lists(of: VolumeTypeDetail, at: "volume_types")
operation VolumeTypesList {}

/// A class of disk, and where it can be had.
structure VolumeTypeDetail {
    id: String

    /// What a new volume takes as its `type`.
    name: VolumeType

    description: String
    extraSpecs: VolumeTypeExtraSpecs

    /// Whether every project can use it.
    @jsonName("is_public")
    @alias(["os-volume-type-access:is_public"])
    publiclyVisible: Boolean

    qosSpecsId: String

    /// Given only in the result of `createImage`, as are the times.
    deleted: Boolean

    createdAt: Timestamp
    updatedAt: Timestamp
    deletedAt: Timestamp
}

/// Where a volume type can be had.
structure VolumeTypeExtraSpecs {
    /// The zones that have it, sold out or not.
    @jsonName("RESKEY:availability_zones")
    @joined(",")
    availabilityZones: StringList

    @jsonName("os-vendor-extended:sold_out_availability_zones")
    @joined(",")
    soldOutAvailabilityZones: StringList

    /// Reserved by the cloud.
    @jsonName("volume_backend_name")
    backendName: String

    /// Reserved by the cloud.
    @jsonName("availability-zone")
    backendZone: String

    /// Reserved by the cloud.
    @jsonName("HW:availability_zone")
    hardwareZone: String
}

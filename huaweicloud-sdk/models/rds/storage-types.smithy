$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The storage that instances can have.
@accessor(name: "storageTypes")
resource StorageTypes {}

/// Lists the classes of storage for a version of an engine.
@call(method: "GET", path: "/v3/{project_id}/storage-type/{engine}", labels: { engine: Engine })
@lists(of: StorageType, at: "storage_type")
operation StorageTypesList {
    input: StorageTypeFilter
}

/// Lists the pools of dedicated storage for a version of an engine. Only a dedicated cloud has any.
@call(method: "GET", path: "/v3/{project_id}/storage-type/{engine}", labels: { engine: Engine })
@lists(of: DedicatedStorage, at: "dsspool_info")
operation StorageTypesListDedicated {
    input: StorageTypeFilter
}

/// Narrows a list of storage.
structure StorageTypeFilter {
    @argument
    @jsonName("version_name")
    engineVersion: String

    @jsonName("ha_mode")
    mode: InstanceMode
}

/// A class of storage, and where it is sold.
structure StorageType {
    @jsonName("name")
    type: VolumeType

    /// Whether it is on sale, by availability zone.
    @jsonName("az_status")
    zones: ZoneStatusMap

    /// The `groupType` of the flavors that it goes with.
    @jsonName("support_compute_group_type")
    flavorGroupTypes: StringList
}

/// A pool of dedicated storage.
structure DedicatedStorage {
    @jsonName("dsspool_id")
    id: String

    @jsonName("dsspool_volume_type")
    type: VolumeType

    /// Such as `available`.
    @jsonName("dsspool_status")
    status: String

    @jsonName("az_name")
    availabilityZone: String

    @jsonName("free_capacity_gb")
    freeGb: Long
}

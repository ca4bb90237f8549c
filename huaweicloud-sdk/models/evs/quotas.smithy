$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// Limits on volumes, snapshots and backups.
@accessor(name: "quotas")
resource Quotas {}

/// Reads the project's limits, and how much of each is used.
@call(method: "GET", path: "/v2/{project_id}/os-quota-sets/{project_id}", query: { usage: "True" })
@returns(type: QuotaSet, at: "quota_set")
operation QuotasGet {}

/// Reads the limits of the given project, and how much of each is used.
@call(method: "GET", path: "/v2/{project_id}/os-quota-sets/{target_project_id}", query: { usage: "True" })
@returns(type: QuotaSet, at: "quota_set")
operation QuotasGetForProject {}

/// A project's limits, overall and for each volume type.
structure QuotaSet {
    @jsonName("id")
    projectId: String

    volumes: Quota
    snapshots: Quota
    backups: Quota

    /// The size of all volumes together.
    @jsonName("gigabytes")
    capacityGb: Quota

    /// The size of all backups together.
    @jsonName("backup_gigabytes")
    backupCapacityGb: Quota

    /// The size of one volume.
    @jsonName("per_volume_gigabytes")
    volumeSizeGb: Quota

    @jsonName("volumes_SATA")
    sataVolumes: Quota

    @jsonName("snapshots_SATA")
    sataSnapshots: Quota

    @jsonName("gigabytes_SATA")
    sataCapacityGb: Quota

    @jsonName("volumes_SAS")
    sasVolumes: Quota

    @jsonName("snapshots_SAS")
    sasSnapshots: Quota

    @jsonName("gigabytes_SAS")
    sasCapacityGb: Quota

    @jsonName("volumes_GPSSD")
    gpssdVolumes: Quota

    @jsonName("snapshots_GPSSD")
    gpssdSnapshots: Quota

    @jsonName("gigabytes_GPSSD")
    gpssdCapacityGb: Quota

    @jsonName("volumes_SSD")
    ssdVolumes: Quota

    @jsonName("snapshots_SSD")
    ssdSnapshots: Quota

    @jsonName("gigabytes_SSD")
    ssdCapacityGb: Quota

    @jsonName("volumes_ESSD")
    essdVolumes: Quota

    @jsonName("snapshots_ESSD")
    essdSnapshots: Quota

    @jsonName("gigabytes_ESSD")
    essdCapacityGb: Quota
}

/// One limit and its use.
structure Quota {
    /// -1 means that there is none.
    limit: Integer

    @jsonName("in_use")
    used: Integer

    /// Held for work that is under way.
    reserved: Integer
}

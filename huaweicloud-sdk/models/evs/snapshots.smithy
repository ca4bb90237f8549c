$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#nullAsText
use io.hwspring.cloud.traits#returns

/// Copies of volumes as they were at one moment.
@accessor(name: "snapshots")
resource Snapshots {}

/// Starts to take a snapshot. Wait for `AVAILABLE` before using it.
@call(method: "POST", path: "/v2/{project_id}/cloudsnapshots", envelope: "snapshot")
@returns(type: Snapshot, at: "snapshot")
// Another snapshot of the volume is being made.
@errorRules([
    { means: "busy", codes: ["EVS.2409"] }
])
operation SnapshotsCreate {
    input: CreateSnapshotRequest
}

/// Reads a snapshot.
@call(method: "GET", path: "/v2/{project_id}/cloudsnapshots/{snapshot_id}")
@returns(type: Snapshot, at: "snapshot")
operation SnapshotsGet {}

/// Lists the project's snapshots.
@call(method: "GET", path: "/v2/{project_id}/cloudsnapshots/detail")
@lists(of: Snapshot, at: "snapshots", style: "offset", max: 1000, total: "count")
operation SnapshotsList {
    input: SnapshotFilter
}

/// Changes a snapshot's name or description.
@call(method: "PUT", path: "/v2/{project_id}/cloudsnapshots/{snapshot_id}", envelope: "snapshot")
@returns(type: Snapshot, at: "snapshot")
operation SnapshotsUpdate {
    input: UpdateSnapshotRequest
}

/// Starts to delete a snapshot.
@call(method: "DELETE", path: "/v2/{project_id}/cloudsnapshots/{snapshot_id}")
// It is in use, by a rollback or a backup.
@errorRules([
    { means: "conflict", codes: ["EVS.1047", "EVS.2130"] }
])
operation SnapshotsDelete {}

/// Starts to return a detached volume to its own snapshot, which loses all that was written since. The result is the
/// volume's id; wait for it to be `AVAILABLE` again.
@call(method: "POST", path: "/v2/{project_id}/cloudsnapshots/{snapshot_id}/rollback", envelope: "rollback")
@returns(type: String, at: "rollback/volume_id")
operation SnapshotsRollBack {
    input: RollBackOptions
}

/// A copy of a volume as it was at one moment.
structure Snapshot {
    id: String

    @alias(["display_name"])
    name: String

    @alias(["display_description"])
    @nullAsText
    description: String

    status: SnapshotStatus
    volumeId: String

    @jsonName("size")
    sizeGb: Integer

    /// How much of it has been taken, such as `100%`.
    @jsonName("os-extended-snapshot-attributes:progress")
    progress: String

    metadata: StringMap
    serviceType: StorageService
    dedicatedStorageId: String
    dedicatedStorageName: String

    @jsonName("os-extended-snapshot-attributes:project_id")
    projectId: String

    createdAt: Timestamp

    @alias(["update_at"])
    updatedAt: Timestamp
}

/// The state of a snapshot.
enum SnapshotStatus {
    CREATING = "creating"
    AVAILABLE = "available"
    BACKING_UP = "backing-up"
    ROLLING_BACK = "rollbacking"
    DELETING = "deleting"

    @failed
    ERROR = "error"

    @failed
    ERROR_DELETING = "error_deleting"
}

/// A snapshot to take.
structure CreateSnapshotRequest with [Naming] {
    @required
    volumeId: String

    /// Allows it while the volume is attached. False by default.
    force: Boolean

    metadata: StringMap
}

/// Changes to a snapshot.
structure UpdateSnapshotRequest with [Naming] {}

/// The volume to roll back.
structure RollBackOptions {
    /// The volume that the snapshot was taken of.
    @argument
    volumeId: String

    @jsonName("name")
    volumeName: String
}

@mixin
structure SnapshotCriteria {
    name: String
    status: SnapshotStatus
    volumeId: String
}

/// Narrows a list of snapshots.
structure SnapshotFilter with [SnapshotCriteria, StorageCriteria] {
    /// The zone of their volumes.
    availabilityZone: String
}

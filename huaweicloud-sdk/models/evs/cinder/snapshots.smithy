$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Snapshots, through Cinder.
@accessor(name: "snapshots", parent: Cinder)
resource CinderSnapshots {}

/// Starts to take a snapshot. Wait for `AVAILABLE` before using it.
@call(method: "POST", path: "/v2/{project_id}/snapshots", envelope: "snapshot")
@returns(type: Snapshot, at: "snapshot")
// Another snapshot of the volume is being made.
@errorRules([
    { means: "busy", codes: ["EVS.2409"] }
])
operation CinderSnapshotsCreate {
    input: CreateSnapshotRequest
}

/// Reads a snapshot.
@call(method: "GET", path: "/v2/{project_id}/snapshots/{snapshot_id}")
@returns(type: Snapshot, at: "snapshot")
operation CinderSnapshotsGet {}

/// Lists the project's snapshots.
@call(method: "GET", path: "/v2/{project_id}/snapshots/detail")
@lists(of: Snapshot, at: "snapshots", style: "offset", max: 1000)
operation CinderSnapshotsList {
    input: CinderSnapshotFilter
}

/// Lists the project's snapshots without their `progress` and `projectId`.
@call(method: "GET", path: "/v2/{project_id}/snapshots")
@lists(of: Snapshot, at: "snapshots", style: "offset", max: 1000)
operation CinderSnapshotsListSummaries {
    input: CinderSnapshotFilter
}

/// Changes a snapshot's name or description.
@call(method: "PUT", path: "/v2/{project_id}/snapshots/{snapshot_id}", envelope: "snapshot")
@returns(type: Snapshot, at: "snapshot")
operation CinderSnapshotsUpdate {
    input: UpdateSnapshotRequest
}

/// Starts to delete a snapshot.
@call(method: "DELETE", path: "/v2/{project_id}/snapshots/{snapshot_id}")
operation CinderSnapshotsDelete {}

/// Reads a snapshot's metadata.
@call(method: "GET", path: "/v2/{project_id}/snapshots/{snapshot_id}/metadata")
@returns(type: StringMap, at: "metadata")
operation CinderSnapshotsGetMetadata {}

/// Adds entries to a snapshot's metadata, replacing the values of keys that it already has.
@call(method: "POST", path: "/v2/{project_id}/snapshots/{snapshot_id}/metadata", flags: ["repeatable"])
@returns(type: StringMap, at: "metadata")
operation CinderSnapshotsUpdateMetadata {
    input: MetadataEntries
}

/// Replaces a snapshot's metadata with these entries.
@call(method: "PUT", path: "/v2/{project_id}/snapshots/{snapshot_id}/metadata")
@returns(type: StringMap, at: "metadata")
operation CinderSnapshotsReplaceMetadata {
    input: MetadataEntries
}

/// Reads one entry of a snapshot's metadata.
@call(method: "GET", path: "/v2/{project_id}/snapshots/{snapshot_id}/metadata/{key}")
@returns(type: StringMap, at: "meta")
@behind("getMetadataItem")
operation CinderSnapshotsReadMetadataItem {}

/// Sets one entry of a snapshot's metadata.
@call(method: "PUT", path: "/v2/{project_id}/snapshots/{snapshot_id}/metadata/{key}")
@returns(type: StringMap, at: "meta")
@behind("setMetadataItem")
operation CinderSnapshotsWriteMetadataItem {
    input: MetadataEntry
}

/// Deletes one entry of a snapshot's metadata. A key that it lacks is "not found".
@call(method: "DELETE", path: "/v2/{project_id}/snapshots/{snapshot_id}/metadata/{key}")
operation CinderSnapshotsDeleteMetadataItem {}

/// Narrows a list of snapshots.
structure CinderSnapshotFilter with [SnapshotCriteria] {}

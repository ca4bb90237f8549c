$version: "2"

namespace io.hwspring.cloud.cts

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#query
use io.hwspring.cloud.traits#returns

/// The management tracker, which is named `system`.
@accessor(name: "trackers", parent: CtsV1, without: ["waitUntil"])
@deprecated(message: "Use `cts.trackers()`.")
resource V1Trackers {}

/// Creates the tracker.
@call(method: "POST", path: "/v1.0/{project_id}/tracker")
@returns(type: V1Tracker)
operation V1TrackersCreate {
    input: V1CreateTrackerRequest
}

/// Reads a tracker.
@call(method: "GET", path: "/v1.0/{project_id}/tracker")
@returns(type: V1Tracker, at: "[]")
operation V1TrackersGet {
    input := {
        @argument
        trackerName: String
    }
}

/// Lists the project's trackers.
@call(method: "GET", path: "/v1.0/{project_id}/tracker")
@lists(of: V1Tracker)
operation V1TrackersList {}

/// Changes a tracker.
@call(method: "PUT", path: "/v1.0/{project_id}/tracker/{tracker_name}")
@returns(type: V1Tracker)
operation V1TrackersUpdate {
    input: V1UpdateTrackerRequest
}

/// Deletes a tracker.
@call(method: "DELETE", path: "/v1.0/{project_id}/tracker")
operation V1TrackersDelete {
    input := {
        @argument
        @query
        trackerName: String
    }
}

@mixin
structure V1TrackerProperties {
    /// The OBS bucket that trace files go to.
    @required
    bucketName: String

    @jsonName("file_prefix_name")
    filePrefix: String
}

/// Records traces, and delivers them.
structure V1Tracker with [V1TrackerProperties] {
    @mayBeAbsent
    id: String

    @jsonName("tracker_name")
    @identifier
    name: String

    @jsonName("tracker_type")
    type: TrackerType

    status: TrackerStatus

    /// Why its status is `ERROR`.
    @jsonName("detail")
    statusReason: String

    @jsonName("lts")
    logDelivery: LogDelivery

    domainId: String

    projectId: String

    @jsonName("create_time")
    createdAt: EpochMillis
}

/// The tracker to create.
structure V1CreateTrackerRequest with [V1TrackerProperties] {}

/// Changes to a tracker. The bucket is needed even if it stays the same.
structure V1UpdateTrackerRequest with [V1TrackerProperties] {
    status: TrackerStatus
}

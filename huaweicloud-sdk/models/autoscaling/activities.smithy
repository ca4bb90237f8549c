$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#timeFormat

/// The record of how groups have grown and shrunk.
@accessor(name: "activities")
resource Activities {}

/// Lists a group's scaling activities.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_activity_log/{group_id}")
@lists(
    of: ScalingActivity
    at: "scaling_activity_log"
    style: "offset"
    cursor: "start_number"
    max: 100
    total: "total_number"
)
operation ActivitiesList {
    input: ActivityFilter
}

/// One change to the instances of a group.
structure ScalingActivity {
    id: String

    status: ActivityStatus

    /// Why it happened, usually as JSON.
    description: JsonText

    /// How many instances the group had.
    @jsonName("instance_value")
    countBefore: Integer

    @jsonName("desire_value")
    desiredCount: Integer

    /// How many instances were added or removed.
    @jsonName("scaling_value")
    changedCount: Integer

    @joined(",")
    @jsonName("instance_added_list")
    addedServerNames: StringList

    /// Servers that left the group and still exist.
    @joined(",")
    @jsonName("instance_removed_list")
    removedServerNames: StringList

    @joined(",")
    @jsonName("instance_deleted_list")
    deletedServerNames: StringList

    @jsonName("start_time")
    startedAt: Timestamp

    @jsonName("end_time")
    endedAt: Timestamp
}

/// Narrows a list of activities.
structure ActivityFilter {
    @timeFormat("yyyy-MM-dd'T'HH:mm:ss'Z'")
    @jsonName("start_time")
    from: Timestamp

    @timeFormat("yyyy-MM-dd'T'HH:mm:ss'Z'")
    @jsonName("end_time")
    to: Timestamp
}

/// The state of an activity.
enum ActivityStatus {
    RUNNING = "DOING"
    SUCCESS
    FAIL
}

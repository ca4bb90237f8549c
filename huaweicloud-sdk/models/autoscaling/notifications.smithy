$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The SMN topics to which groups report.
@accessor(name: "notifications")
resource Notifications {}

/// Has a group report these events to a topic, in place of those that it reported there before. A group can have five
/// topics.
@call(method: "PUT", path: "/autoscaling-api/v1/{project_id}/scaling_notification/{group_id}")
@returns(type: Notification)
operation NotificationsSet {
    input: NotificationArguments
}

/// Lists a group's topics.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_notification/{group_id}")
@lists(of: Notification, at: "topics")
operation NotificationsList {}

/// Stops a group from reporting to a topic.
@call(method: "DELETE", path: "/autoscaling-api/v1/{project_id}/scaling_notification/{group_id}/{topic_urn}")
operation NotificationsDelete {}

/// The input of `set`.
structure NotificationArguments {
    @argument
    topicUrn: String

    @argument
    @jsonName("topic_scene")
    events: ScalingEventList
}

/// A topic, and what a group reports to it.
structure Notification {
    topicUrn: String

    topicName: String

    @jsonName("topic_scene")
    events: ScalingEventList
}

/// Something that a group can report.
enum ScalingEvent {
    SCALED_OUT = "SCALING_UP"
    SCALE_OUT_FAILED = "SCALING_UP_FAIL"
    SCALED_IN = "SCALING_DOWN"
    SCALE_IN_FAILED = "SCALING_DOWN_FAIL"
    GROUP_ABNORMAL = "SCALING_GROUP_ABNORMAL"
}

list ScalingEventList {
    member: ScalingEvent
}

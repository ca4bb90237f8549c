$version: "2"

namespace io.hwspring.cloud.ces

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TimeOfDay
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Alarms in their older form.
@accessor(name: "alarms", parent: CesV1)
resource V1Alarms {}

/// Creates an alarm, and returns its id.
@call(method: "POST", path: "/V1.0/{project_id}/alarms")
@returns(type: String, at: "alarm_id")
@behind("create")
operation V1AlarmsCreateRule {
    input: V1CreateAlarmRequest
}

/// Reads an alarm.
@call(method: "GET", path: "/V1.0/{project_id}/alarms/{alarm_id}")
@returns(type: V1Alarm, at: "metric_alarms/[]")
operation V1AlarmsGet {}

/// Lists the project's alarms.
@call(method: "GET", path: "/V1.0/{project_id}/alarms")
@lists(
    of: V1Alarm
    at: "metric_alarms"
    style: "marker"
    cursor: "start"
    max: 100
    next: "meta_data/marker"
    total: "meta_data/total"
)
operation V1AlarmsList {
    input: V1AlarmFilter
}

/// Deletes an alarm.
@call(method: "DELETE", path: "/V1.0/{project_id}/alarms/{alarm_id}")
operation V1AlarmsDelete {}

/// Enables an alarm.
@call(method: "PUT", path: "/V1.0/{project_id}/alarms/{alarm_id}/action", fixed: { alarm_enabled: true })
operation V1AlarmsEnable {}

/// Disables an alarm.
@call(method: "PUT", path: "/V1.0/{project_id}/alarms/{alarm_id}/action", fixed: { alarm_enabled: false })
operation V1AlarmsDisable {}

@mixin
structure V1AlarmProperties {
    @required
    @jsonName("alarm_name")
    name: String

    @jsonName("alarm_description")
    description: String

    @required
    metric: V1AlarmMetric

    @required
    condition: AlarmCondition

    /// True by default.
    @jsonName("alarm_enabled")
    enabled: Boolean

    /// `MAJOR` by default.
    @jsonName("alarm_level")
    level: AlarmLevel

    /// Only for events and resource groups.
    @jsonName("alarm_type")
    type: AlarmType

    @jsonName("alarm_action_enabled")
    notificationEnabled: Boolean

    /// Sent when the alarm is raised.
    @jsonName("alarm_actions")
    alarmNotifications: V1NotificationList

    /// Sent when it ends.
    @jsonName("ok_actions")
    okNotifications: V1NotificationList

    @jsonName("insufficientdata_actions")
    insufficientDataNotifications: V1NotificationList

    /// The time of day from which notifications are sent.
    @jsonName("alarm_action_begin_time")
    notifyFrom: TimeOfDay

    @jsonName("alarm_action_end_time")
    notifyUntil: TimeOfDay

    enterpriseProjectId: String
}

/// A rule that watches one metric.
structure V1Alarm with [V1AlarmProperties] {
    @jsonName("alarm_id")
    id: String

    @jsonName("alarm_state")
    status: AlarmStatus

    /// The id of what the alarm is tied to. Its meaning is unconfirmed.
    relationId: String

    ignoreInsufficientData: Boolean

    /// That of `notifyFrom` and `notifyUntil`, such as `GMT+08:00`.
    @jsonName("effective_timezone")
    timeZone: String

    @jsonName("update_time")
    updatedAt: EpochMillis
}

/// The metric that an alarm watches.
structure V1AlarmMetric {
    @required
    namespace: String

    @required
    metricName: String

    /// Needed unless the alarm watches a group.
    dimensions: DimensionList

    resourceGroupId: String

    /// Set by the cloud.
    resourceGroupName: String
}

/// Whom an alarm tells.
structure V1Notification {
    @required
    type: NotificationType

    /// The URNs of SMN topics. An empty list for `AUTO_SCALING`.
    @required
    @jsonName("notificationList")
    targets: StringList
}

list V1NotificationList {
    member: V1Notification
}

/// An alarm to create.
structure V1CreateAlarmRequest with [V1AlarmProperties] {}

/// Narrows and orders a list of alarms.
structure V1AlarmFilter {
    /// Descending by default.
    @jsonName("order")
    sortDirection: SortDirection

    enterpriseProjectId: String
}

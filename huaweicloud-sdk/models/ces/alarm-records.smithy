$version: "2"

namespace io.hwspring.cloud.ces

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#timeFormat

/// The times that alarms were raised.
@accessor(name: "alarmRecords", without: ["find"])
resource AlarmRecords {}

/// Lists the records.
@call(method: "GET", path: "/v2/{project_id}/alarm-histories")
@lists(of: AlarmRecord, at: "alarm_histories", style: "offset", max: 100, total: "count")
operation AlarmRecordsList {
    input: AlarmRecordFilter
}

/// One time that an alarm was raised.
structure AlarmRecord {
    @jsonName("record_id")
    id: String

    alarmId: String

    @jsonName("name")
    alarmName: String

    status: AlarmStatus
    level: AlarmLevel
    type: AlarmType
    metric: MetricRef
    condition: AlarmCondition

    /// The values that raised it.
    @jsonName("data_points")
    points: AlarmValueList

    @jsonName("additional_info")
    source: AlarmSource

    maskStatus: MaskStatus

    @jsonName("action_enabled")
    notificationEnabled: Boolean

    @jsonName("alarm_actions")
    alarmNotifications: NotificationList

    @jsonName("ok_actions")
    okNotifications: NotificationList

    @jsonName("begin_time")
    startedAt: Timestamp

    @jsonName("end_time")
    endedAt: Timestamp

    @jsonName("first_alarm_time")
    firstRaisedAt: Timestamp

    @jsonName("last_alarm_time")
    lastRaisedAt: Timestamp

    @jsonName("alarm_recovery_time")
    recoveredAt: Timestamp
}

/// A value that raised an alarm.
structure AlarmValue {
    @jsonName("time")
    timestamp: Timestamp

    value: Double
}

list AlarmValueList {
    member: AlarmValue
}

/// The resource and the event that raised an alarm.
structure AlarmSource {
    resourceId: String
    resourceName: String
    eventId: String
}

/// The state of an alarm.
enum AlarmStatus {
    OK = "ok"
    ALARM = "alarm"
    INSUFFICIENT_DATA = "insufficient_data"
    RESOLVED_BY_HAND = "ok_manual"

    /// The record no longer applies.
    INVALID = "invalid"
}

list AlarmStatusList {
    member: AlarmStatus
}

/// Whether a masking rule silences an alarm.
enum MaskStatus {
    MASKED
    UNMASKED = "UN_MASKED"
}

/// What raised an alarm.
enum AlarmCategory {
    METRIC = "metric"
    EVENT = "event"
}

/// What records are ordered by.
enum AlarmRecordSortKey {
    FIRST_RAISED_AT = "first_alarm_time"
    UPDATED_AT = "update_time"
    LEVEL = "alarm_level"
    ID = "record_id"
}

/// An `Instant` that is sent with an offset in digits.
@timeFormat("yyyy-MM-dd'T'HH:mm:ssxxx")
timestamp OffsetTime

/// Narrows and orders a list of records.
structure AlarmRecordFilter {
    @jsonName("record_id")
    id: String

    /// Up to 50.
    @jsonName("alarm_id")
    alarmIds: StringList

    @jsonName("name")
    alarmName: String

    /// Up to 3.
    @jsonName("status")
    statuses: AlarmStatusList

    level: AlarmLevel

    @jsonName("alarm_type")
    category: AlarmCategory

    maskStatus: MaskStatus
    namespace: String

    /// The values of a resource's dimensions, in alphabetical order and joined by commas.
    resourceId: String

    /// The earliest time of its last change.
    from: OffsetTime

    to: OffsetTime

    @jsonName("create_time_from")
    createdFrom: OffsetTime

    @jsonName("create_time_to")
    createdTo: OffsetTime

    /// `UPDATED_AT` by default.
    @jsonName("order_by")
    sortKey: AlarmRecordSortKey
}

$version: "2"

namespace io.hwspring.cloud.ces

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TimeOfDay
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// Rules that watch metrics or events, and notify.
@accessor(name: "alarms")
resource Alarms {}

/// Creates an alarm, and returns its id.
@call(method: "POST", path: "/v2/{project_id}/alarms", defaults: { enabled: true, resources: [] })
@returns(type: String, at: "alarm_id")
@behind("create")
operation AlarmsCreateRule {
    input: CreateAlarmRequest
}

/// Reads an alarm. Its `resources` may be only some of those that `listResources` gives.
@call(method: "GET", path: "/v2/{project_id}/alarms")
@returns(type: Alarm, at: "alarms/[]")
@behind("get")
operation AlarmsRead {
    input: AlarmQuery
}

/// One alarm, in a list that checks the caller's rights by enterprise project if it names any.
@internal
structure AlarmQuery {
    @argument
    alarmId: String

    enterpriseProjectId: String
}

/// Lists the project's alarms.
@call(method: "GET", path: "/v2/{project_id}/alarms")
@lists(of: Alarm, at: "alarms", style: "offset", max: 100, total: "count")
operation AlarmsList {
    input: AlarmFilter
}

/// Deletes up to 10 alarms, and returns the ids of those that were deleted.
@call(method: "POST", path: "/v2/{project_id}/alarms/batch-delete")
@returns(type: StringList, at: "alarm_ids")
@behind("delete")
operation AlarmsDeleteBatch {
    input: AlarmSelection
}

/// Enables alarms, and returns the ids of those that it reached.
@call(method: "POST", path: "/v2/{project_id}/alarms/action", fixed: { alarm_enabled: true }, flags: ["repeatable"])
@returns(type: StringList, at: "alarm_ids")
operation AlarmsEnable {
    input: AlarmSelection
}

/// Disables alarms, and returns the ids of those that it reached.
@call(method: "POST", path: "/v2/{project_id}/alarms/action", fixed: { alarm_enabled: false }, flags: ["repeatable"])
@returns(type: StringList, at: "alarm_ids")
operation AlarmsDisable {
    input: AlarmSelection
}

/// Changes whom an alarm notifies, and when.
@call(method: "PUT", path: "/v2/{project_id}/alarms/{alarm_id}/notifications")
@returns(type: NotificationSettings)
operation AlarmsUpdateNotifications {
    input: UpdateNotificationsRequest
}

/// Lists the conditions that raise an alarm.
@call(method: "GET", path: "/v2/{project_id}/alarms/{alarm_id}/policies")
@lists(of: AlarmPolicy, at: "policies", style: "offset", max: 100, total: "count")
operation AlarmsListPolicies {}

/// Replaces all the conditions that raise an alarm.
@call(method: "PUT", path: "/v2/{project_id}/alarms/{alarm_id}/policies")
@returns(type: AlarmPolicyList, at: "policies")
operation AlarmsReplacePolicies {
    input := {
        @argument
        policies: AlarmPolicyList
    }
}

/// Lists the resources that an alarm watches, each as its dimensions.
@call(method: "GET", path: "/v2/{project_id}/alarms/{alarm_id}/resources")
@lists(of: DimensionList, at: "resources", style: "offset", max: 100, total: "count")
operation AlarmsListResources {}

/// Makes an alarm watch further resources, up to 1,000 a call.
@call(method: "POST", path: "/v2/{project_id}/alarms/{alarm_id}/resources/batch-create")
operation AlarmsAddResources {
    input: ResourceSelection
}

/// Stops an alarm from watching some resources, up to 1,000 a call.
@call(method: "POST", path: "/v2/{project_id}/alarms/{alarm_id}/resources/batch-delete")
operation AlarmsRemoveResources {
    input: ResourceSelection
}

structure AlarmSelection {
    /// Up to 100.
    @argument
    @singular("alarmId")
    alarmIds: StringList
}

structure ResourceSelection {
    /// Each as its dimensions.
    @argument
    resources: ResourceList
}

list ResourceList {
    member: DimensionList
}

@mixin
structure NotificationTargets {
    /// Sent when the alarm is raised. Up to 10.
    alarmNotifications: NotificationList

    /// Sent when it ends. Up to 10.
    okNotifications: NotificationList

    /// The time of day from which notifications are sent.
    @jsonName("notification_begin_time")
    notifyFrom: TimeOfDay

    @jsonName("notification_end_time")
    notifyUntil: TimeOfDay

    /// That of `notifyFrom` and `notifyUntil`, such as `GMT+08:00`.
    @jsonName("effective_timezone")
    timeZone: String
}

@mixin
structure NotificationState with [NotificationTargets] {
    notificationEnabled: Boolean
    notificationManner: NotificationManner
    notificationPolicyIds: StringList
}

@mixin
structure AlarmProperties {
    /// Up to 128 letters, digits, Chinese characters, hyphens and underscores.
    @required
    name: String

    description: String

    /// The service, such as `SYS.ECS`.
    @required
    namespace: String

    @required
    type: AlarmType

    /// True by default.
    enabled: Boolean

    /// Up to 50, unless they come from a template.
    policies: AlarmPolicyList

    /// A template whose policies the alarm follows.
    @jsonName("alarm_template_id")
    templateId: String

    resourceLevel: ResourceLevel

    /// For the level `PRODUCT`: the namespace and its first dimension, as in `SYS.ECS,instance_id`.
    productName: String

    enterpriseProjectId: String
    tags: Tags
}

/// A rule that watches metrics or events.
structure Alarm with [AlarmProperties, NotificationState] {
    @jsonName("alarm_id")
    id: String

    resources: WatchedResourceList
}

/// A resource, or a group of them, that an alarm watches.
structure WatchedResource {
    dimensions: DimensionList
    resourceGroupId: String
    resourceGroupName: String
}

list WatchedResourceList {
    member: WatchedResource
}

/// What an alarm watches.
enum AlarmType {
    /// Metrics of the resources that it names.
    RESOURCES = "MULTI_INSTANCE"

    ALL_RESOURCES = "ALL_INSTANCE"
    RESOURCE_GROUP
    SYSTEM_EVENT = "EVENT.SYS"
    CUSTOM_EVENT = "EVENT.CUSTOM"
    DNS_HEALTH_CHECK = "DNSHealthCheck"
}

/// Whether an alarm covers all the dimensions of a product, or one.
enum ResourceLevel {
    PRODUCT = "product"
    DIMENSION = "dimension"
}

/// How serious an alarm is.
intEnum AlarmLevel {
    CRITICAL = 1
    MAJOR = 2
    MINOR = 3
    INFO = 4
}

@mixin
structure Threshold {
    @required
    period: MetricPeriod

    @required
    @jsonName("filter")
    aggregation: Aggregation

    @required
    @jsonName("comparison_operator")
    comparison: Comparison

    @jsonName("value")
    threshold: Double

    unit: String

    /// The unit that the console shows. Set by the cloud.
    @jsonName("selected_unit")
    displayUnit: String

    /// In how many periods in a row it must hold: 1 to 5, 10, 15, 30, 60, 90, 120 or 180.
    @required
    count: Integer

    /// The pause between repeated notifications: 300, 600, 900, 1800, 3600, 10800, 21600, 43200 or 86400. With 0, a
    /// metric's alarm notifies once.
    @jsonName("suppress_duration")
    suppressSeconds: Integer
}

/// When a metric raises an alarm.
structure AlarmCondition with [Threshold] {}

/// A metric, and when it raises an alarm.
structure AlarmPolicy with [Threshold] {
    @required
    metricName: String

    /// `MAJOR` by default.
    level: AlarmLevel

    /// In place of `threshold`.
    @jsonName("hierarchical_value")
    thresholdsByLevel: LevelThresholds

    /// For an alarm at the level of a product.
    namespace: String

    /// For an alarm at the level of a product.
    dimensionName: String

    @jsonName("extra_info")
    metricDetails: MetricDetails

    /// The cloud's kind of policy, which is usually empty.
    type: String

    /// Only the policies of one-click alarms have it.
    @jsonName("alarm_policy_id")
    @mayBeAbsent
    id: String

    /// Only the policies of one-click alarms have it.
    enabled: Boolean
}

list AlarmPolicyList {
    member: AlarmPolicy
}

/// A threshold for each level of alarm.
structure LevelThresholds {
    critical: Double
    major: Double
    minor: Double
    info: Double
}

/// What a metric of the monitoring agent stands for.
structure MetricDetails {
    @jsonName("origin_metric_name")
    originalMetricName: String

    metricPrefix: String

    @jsonName("custom_proc_name")
    processName: String

    metricType: String
}

/// How a value is held against the threshold.
enum Comparison {
    GREATER = ">"
    GREATER_OR_EQUAL = ">="
    LESS = "<"
    LESS_OR_EQUAL = "<="
    EQUAL = "="
    NOT_EQUAL = "!="

    /// It fell, compared with the period before.
    DECREASE = "cycle_decrease"

    /// It rose, compared with the period before.
    INCREASE = "cycle_increase"

    /// It rose or fell, compared with the period before.
    CHANGE = "cycle_wave"
}

/// Whom an alarm tells.
structure Notification {
    @required
    type: NotificationType

    /// The URNs of SMN topics. An empty list for `AUTO_SCALING`.
    @required
    @jsonName("notification_list")
    targets: StringList
}

list NotificationList {
    member: Notification
}

/// The kind of receiver.
enum NotificationType {
    TOPIC = "notification"
    AUTO_SCALING = "autoscaling"
    ACCOUNT_CONTACT = "contact"
    CONTACT_GROUP = "contactGroup"
    GROUP_WATCH = "groupwatch"
    ECS_RECOVERY = "ecsRecovery"
    IEC_ACTION = "iecAction"
}

/// How the receivers of an alarm are chosen.
enum NotificationManner {
    NOTIFICATION_GROUP
    TOPIC_SUBSCRIPTION
    NOTIFICATION_POLICY
}

/// Whom an alarm notifies, and when.
structure NotificationSettings with [NotificationState] {}

/// An alarm to create.
structure CreateAlarmRequest with [AlarmProperties, NotificationTargets] {
    /// Up to 1,000, each as its dimensions. For all resources or a group, leave out the dimensions' values.
    resources: ResourceList

    resourceGroupId: String

    /// By default, true if the request has any notification.
    notificationEnabled: Boolean
}

/// Whom an alarm is to notify, and when.
structure UpdateNotificationsRequest with [NotificationTargets] {
    @required
    notificationEnabled: Boolean
}

/// Narrows a list of alarms.
structure AlarmFilter {
    @jsonName("alarm_id")
    id: String

    name: String
    namespace: String

    /// The values of a resource's dimensions, in alphabetical order and joined by commas.
    resourceId: String

    resourceLevel: ResourceLevel
    productName: String

    /// `all_granted_eps` for every one.
    enterpriseProjectId: String
}

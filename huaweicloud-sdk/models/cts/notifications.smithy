$version: "2"

namespace io.hwspring.cloud.cts

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#query
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// Rules that report chosen operations to an SMN topic or a function.
@accessor(name: "notifications")
@errorRules([
    // Another notification has the name.
    { means: "conflict", codes: ["CTS.0400"] }
])
resource Notifications {}

/// Creates a notification.
@call(method: "POST", path: "/v3/{project_id}/notifications")
@returns(type: Notification)
operation NotificationsCreate {
    input: CreateNotificationRequest
}

/// Lists the notifications that go to one kind of target.
@call(method: "GET", path: "/v3/{project_id}/notifications/{type}", labels: { type: NotificationType })
@lists(of: Notification, at: "notifications")
operation NotificationsList {
    input: NotificationFilter
}

/// Replaces a notification's settings.
@call(method: "PUT", path: "/v3/{project_id}/notifications")
@returns(type: Notification)
operation NotificationsUpdate {
    input: UpdateNotificationRequest
}

/// Deletes notifications.
@call(method: "DELETE", path: "/v3/{project_id}/notifications")
operation NotificationsDelete {
    input := {
        @argument
        @jsonName("notification_id")
        @joined(",")
        @query
        @singular("notificationId")
        notificationIds: StringList
    }
}

@mixin
structure NotificationProperties {
    @required
    @jsonName("notification_name")
    name: String

    @required
    @jsonName("operation_type")
    scope: NotificationScope

    /// For the scope `SELECTED`.
    @singular("operation")
    operations: NotifiedOperationsList

    /// Whose operations are reported: up to 50 users of 10 groups. Everybody's by default.
    @jsonName("notify_user_list")
    users: NotifiedUsersList

    /// The SMN topic or the function. Required for it to be enabled.
    @jsonName("topic_id")
    targetUrn: String

    @jsonName("filter")
    conditions: NotificationConditions

    /// With `cts_admin_trust`, the cloud creates the agency that sending needs.
    agencyName: String
}

/// A rule that reports operations.
structure Notification with [NotificationProperties] {
    @jsonName("notification_id")
    id: String

    @jsonName("notification_type")
    type: NotificationType

    status: NotificationStatus

    domainId: String

    projectId: String

    @jsonName("create_time")
    createdAt: EpochMillis
}

/// Where a notification goes.
enum NotificationType {
    TOPIC = "smn"
    FUNCTION = "fun"
}

/// Which operations are reported.
enum NotificationScope {
    ALL = "complete"
    SELECTED = "customized"
}

/// The state of a notification.
enum NotificationStatus {
    ENABLED = "enabled"
    DISABLED = "disabled"
}

/// The operations on one kind of resource that are reported.
structure NotifiedOperations {
    /// The service in capitals, such as `ECS`.
    @required
    serviceType: String

    @required
    resourceType: String

    @required
    traceNames: StringList
}

list NotifiedOperationsList {
    member: NotifiedOperations
}

/// The users of one IAM group whose operations are reported.
structure NotifiedUsers {
    @required
    @jsonName("user_group")
    groupName: String

    @required
    @jsonName("user_list")
    userNames: StringList
}

list NotifiedUsersList {
    member: NotifiedUsers
}

/// Further conditions that a trace must meet to be reported.
structure NotificationConditions {
    @required
    @jsonName("is_support_filter")
    enabled: Boolean

    @required
    @jsonName("condition")
    match: ConditionMatch

    /// Each a field, an operator and a value, as in `code != 200`.
    @required
    @jsonName("rule")
    rules: StringList
}

/// How many of the conditions must hold.
enum ConditionMatch {
    ALL = "AND"
    ANY = "OR"
}

/// A notification to create.
structure CreateNotificationRequest with [NotificationProperties] {}

/// A notification's new settings.
structure UpdateNotificationRequest with [NotificationProperties] {
    @argument
    notificationId: String

    @required
    status: NotificationStatus
}

/// Narrows a list of notifications.
structure NotificationFilter {
    @jsonName("notification_name")
    name: String
}

$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.common#IntegerList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#timeFormat

/// Scaling policies: rules that change a group's desired count on an alarm or by the clock.
@accessor(name: "policies")
@errorRules([
    // Another group uses the alarm.
    { means: "conflict", codes: ["AS.3034"] }
])
resource Policies {}

/// Creates a policy, and gives its id.
@call(method: "POST", path: "/autoscaling-api/v1/{project_id}/scaling_policy")
@returns(type: String, at: "scaling_policy_id")
@behind("create")
operation PoliciesSendCreate {
    input: CreatePolicyRequest
}

/// Reads a policy.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_policy/{policy_id}")
@returns(type: ScalingPolicy, at: "scaling_policy")
operation PoliciesGet {}

/// Lists a group's policies.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_policy/{group_id}/list")
@lists(
    of: ScalingPolicy
    at: "scaling_policies"
    style: "offset"
    cursor: "start_number"
    max: 100
    total: "total_number"
)
operation PoliciesList {
    input: PolicyFilter
}

/// Changes a policy.
@call(method: "PUT", path: "/autoscaling-api/v1/{project_id}/scaling_policy/{policy_id}")
@behind("update")
operation PoliciesSendUpdate {
    input: UpdatePolicyRequest
}

/// Deletes a policy.
@call(method: "DELETE", path: "/autoscaling-api/v1/{project_id}/scaling_policy/{policy_id}")
operation PoliciesDelete {}

/// Takes a policy's action now. The policy and its group must be in service.
@call(
    method: "POST"
    path: "/autoscaling-api/v1/{project_id}/scaling_policy/{policy_id}/action"
    fixed: { action: "execute" }
)
@errorRules([
    // The group is scaling.
    { means: "busy", codes: ["AS.0034"] }
    // The group is cooling down, or the policy is paused.
    { means: "conflict", codes: ["AS.0026", "AS.3027"] }
    // The policy is running already, so to outwait it would scale the group twice.
    { means: "conflict", codes: ["AS.3038"] }
])
operation PoliciesExecute {}

/// Lets a paused policy be triggered again.
@call(
    method: "POST"
    path: "/autoscaling-api/v1/{project_id}/scaling_policy/{policy_id}/action"
    fixed: { action: "resume" }
    flags: ["repeatable"]
)
operation PoliciesResume {}

/// Stops a policy from being triggered.
@call(
    method: "POST"
    path: "/autoscaling-api/v1/{project_id}/scaling_policy/{policy_id}/action"
    fixed: { action: "pause" }
    flags: ["repeatable"]
)
operation PoliciesPause {}

@mixin
structure PolicySettings {
    /// The Cloud Eye alarm rule that triggers an `ALARM` policy.
    alarmId: String

    /// When a `SCHEDULED` or `RECURRING` policy is triggered.
    @jsonName("scheduled_policy")
    schedule: Schedule

    @jsonName("scaling_policy_action")
    action: ScalingAction

    /// How long alarms are ignored after it has acted: up to 86400, and 300 by default.
    @jsonName("cool_down_time")
    cooldownSeconds: Integer
}

/// A scaling policy.
structure ScalingPolicy with [PolicySettings] {
    @jsonName("scaling_policy_id")
    id: String

    @jsonName("scaling_policy_name")
    name: String

    @jsonName("scaling_policy_type")
    type: PolicyType

    @jsonName("policy_status")
    status: PolicyStatus

    @jsonName("scaling_group_id")
    groupId: String

    @jsonName("create_time")
    createdAt: Timestamp
}

/// A policy to create.
structure CreatePolicyRequest with [PolicySettings] {
    @required
    @jsonName("scaling_group_id")
    groupId: String

    /// Up to 64 letters, digits, hyphens and underscores.
    @required
    @jsonName("scaling_policy_name")
    name: String

    @required
    @jsonName("scaling_policy_type")
    type: PolicyType
}

/// Changes to a policy.
structure UpdatePolicyRequest with [PolicySettings] {
    @jsonName("scaling_policy_name")
    name: String

    @jsonName("scaling_policy_type")
    type: PolicyType
}

/// Narrows a list of policies.
structure PolicyFilter {
    @mayBeAbsent
    @jsonName("scaling_policy_id")
    id: String

    @jsonName("scaling_policy_name")
    name: String

    @jsonName("scaling_policy_type")
    type: PolicyType
}

/// When a policy is triggered. All of it is in UTC, to the minute.
structure Schedule {
    /// For a `SCHEDULED` policy a moment, as in `2030-01-31T08:00Z`; for a `RECURRING` one a time of day, as in
    /// `08:00`.
    @required
    launchTime: String

    /// Needed for a `RECURRING` policy.
    @jsonName("recurrence_type")
    recurrence: Recurrence

    /// Days of the month, or of the week with Sunday as 1.
    @joined(",")
    @jsonName("recurrence_value")
    days: IntegerList

    /// When a `RECURRING` policy begins to apply; at once by default.
    @timeFormat("yyyy-MM-dd'T'HH:mm'Z'")
    @jsonName("start_time")
    from: Timestamp

    /// When a `RECURRING` policy ceases to apply. Such a policy needs it.
    @timeFormat("yyyy-MM-dd'T'HH:mm'Z'")
    @jsonName("end_time")
    to: Timestamp
}

/// What a policy does to the desired count, within the group's limits.
structure ScalingAction {
    operation: ScalingOperation

    /// A number of instances; 1 by default. Give this or `percentage`.
    @jsonName("instance_number")
    count: Integer

    /// A share of the present number of instances.
    @jsonName("instance_percentage")
    percentage: Integer
}

/// How an action's amount is applied.
enum ScalingOperation {
    ADD

    REMOVE

    /// The same as `REMOVE`.
    REDUCE

    SET
}

/// What triggers a policy.
enum PolicyType {
    ALARM

    /// The clock, once.
    SCHEDULED

    /// The clock, again and again.
    RECURRING = "RECURRENCE"
}

/// How often a policy recurs.
enum Recurrence {
    DAILY = "Daily"
    WEEKLY = "Weekly"
    MONTHLY = "Monthly"
}

/// The state of a policy.
enum PolicyStatus {
    IN_SERVICE = "INSERVICE"
    PAUSED
    EXECUTING
}

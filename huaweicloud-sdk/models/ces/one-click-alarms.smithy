$version: "2"

namespace io.hwspring.cloud.ces

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The ready-made sets of alarms that the console turns on for a whole service.
@accessor(name: "oneClickAlarms")
resource OneClickAlarms {}

/// Lists the alarms of a set.
@call(method: "GET", path: "/v2/{project_id}/one-click-alarms/{one_click_alarm_id}/alarms")
@lists(of: Alarm, at: "alarms")
operation OneClickAlarmsListAlarms {}

/// Enables policies of one of a set's alarms, and returns their ids.
@call(
    method: "PUT"
    path: "/v2/{project_id}/one-click-alarms/{one_click_alarm_id}/alarms/{alarm_id}/policies/action"
    fixed: { enabled: true }
)
@returns(type: StringList, at: "alarm_policy_ids")
operation OneClickAlarmsEnablePolicies {
    input: PolicySwitchOptions
}

/// Disables policies of one of a set's alarms, and returns their ids.
@call(
    method: "PUT"
    path: "/v2/{project_id}/one-click-alarms/{one_click_alarm_id}/alarms/{alarm_id}/policies/action"
    fixed: { enabled: false }
)
@returns(type: StringList, at: "alarm_policy_ids")
operation OneClickAlarmsDisablePolicies {
    input: PolicySwitchOptions
}

/// How to enable or disable policies.
structure PolicySwitchOptions {
    @jsonName("alarm_policy_ids")
    @argument
    policyIds: StringList

    /// Keeps the alarm although none of its policies is enabled.
    retainWhenAllDisabled: Boolean

    /// Its values are unconfirmed.
    actionType: String
}

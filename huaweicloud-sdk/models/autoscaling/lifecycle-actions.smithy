$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#lists

/// Instances that lifecycle hooks hold.
@accessor(name: "lifecycleActions")
resource LifecycleActions {}

/// Lists what a group's hooks hold.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_instance_hook/{group_id}/list")
@lists(of: LifecycleAction, at: "instance_hanging_info")
operation LifecycleActionsList {
    input: LifecycleActionFilter
}

/// Tells a hook what to do with an instance that it holds.
@call(
    method: "PUT"
    path: "/autoscaling-api/v1/{project_id}/scaling_instance_hook/{group_id}/callback"
    flags: ["notRepeatable"]
)
@errorRules([
    // No instance waits for this hook.
    { means: "absent", codes: ["AS.7042"] }
])
operation LifecycleActionsRespond {
    input: RespondToHookRequest
}

/// One hook's hold on one instance.
structure LifecycleAction {
    /// The token by which to respond.
    @jsonName("lifecycle_action_key")
    key: Secret

    @jsonName("lifecycle_hook_status")
    status: LifecycleActionStatus

    @jsonName("lifecycle_hook_name")
    hookName: String

    instanceId: String

    @jsonName("scaling_group_id")
    groupId: String

    /// When the default result applies.
    @jsonName("timeout")
    expiresAt: Timestamp

    defaultResult: LifecycleResult
}

/// Narrows a list of lifecycle actions.
structure LifecycleActionFilter {
    instanceId: String
}

/// An answer to a hook. Give `key`, or both `instanceId` and `hookName`.
structure RespondToHookRequest {
    @required
    @jsonName("lifecycle_action_result")
    result: LifecycleResult

    @jsonName("lifecycle_action_key")
    key: Secret

    instanceId: String

    @jsonName("lifecycle_hook_name")
    hookName: String
}

/// The state of a lifecycle action.
enum LifecycleActionStatus {
    WAITING = "HANGING"
    CONTINUED = "CONTINUE"
    ABANDONED = "ABANDON"
}

$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Hooks that hold an instance on its way into or out of a group, so that you can prepare or drain it.
@accessor(name: "lifecycleHooks")
resource LifecycleHooks {}

/// Adds a hook to a group, which can have five.
@call(method: "POST", path: "/autoscaling-api/v1/{project_id}/scaling_lifecycle_hook/{group_id}")
@returns(type: LifecycleHook)
operation LifecycleHooksCreate {
    input: CreateLifecycleHookRequest
}

/// Reads a hook.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_lifecycle_hook/{group_id}/{hook_name}")
@returns(type: LifecycleHook)
operation LifecycleHooksGet {}

/// Lists a group's hooks.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_lifecycle_hook/{group_id}/list")
@lists(of: LifecycleHook, at: "lifecycle_hooks")
operation LifecycleHooksList {}

/// Changes a hook.
@call(method: "PUT", path: "/autoscaling-api/v1/{project_id}/scaling_lifecycle_hook/{group_id}/{hook_name}")
@returns(type: LifecycleHook)
operation LifecycleHooksUpdate {
    input: UpdateLifecycleHookRequest
}

/// Deletes a hook.
@call(method: "DELETE", path: "/autoscaling-api/v1/{project_id}/scaling_lifecycle_hook/{group_id}/{hook_name}")
operation LifecycleHooksDelete {}

@mixin
structure HookSettings {
    /// How long an instance is held: up to 86400, and 3600 by default.
    @jsonName("default_timeout")
    timeoutSeconds: Integer

    /// What happens when that time is up: `CONTINUE`, or by default `ABANDON`.
    defaultResult: LifecycleResult

    /// Your own text, which goes out with each notification.
    @jsonName("notification_metadata")
    message: String
}

/// A lifecycle hook.
structure LifecycleHook with [HookSettings] {
    @identifier
    @jsonName("lifecycle_hook_name")
    name: String

    @jsonName("lifecycle_hook_type")
    type: LifecycleHookType

    @jsonName("notification_topic_urn")
    topicUrn: String

    @jsonName("notification_topic_name")
    topicName: String

    @jsonName("create_time")
    createdAt: Timestamp
}

/// A hook to create.
structure CreateLifecycleHookRequest with [HookSettings] {
    /// Up to 32 letters, digits, hyphens and underscores.
    @required
    @jsonName("lifecycle_hook_name")
    name: String

    @required
    @jsonName("lifecycle_hook_type")
    type: LifecycleHookType

    /// The SMN topic that is told of each instance held.
    @required
    @jsonName("notification_topic_urn")
    topicUrn: String
}

/// Changes to a hook.
structure UpdateLifecycleHookRequest with [HookSettings] {
    @jsonName("lifecycle_hook_type")
    type: LifecycleHookType

    @jsonName("notification_topic_urn")
    topicUrn: String
}

/// When a hook holds an instance.
enum LifecycleHookType {
    LAUNCHING = "INSTANCE_LAUNCHING"
    TERMINATING = "INSTANCE_TERMINATING"
}

/// What becomes of an instance that a hook holds.
enum LifecycleResult {
    /// It goes on its way.
    CONTINUE

    /// A joining instance is given up and replaced. A leaving one skips its other hooks.
    ABANDON

    /// It is held for an hour more. Not a hook's default result.
    EXTEND
}

$version: "2"

namespace io.hwspring.cloud.csms

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Secrets. Calls take a secret's name, but those for tags take its id.
@accessor(name: "secrets")
resource Secrets {}

/// Creates a secret, with its value as the first version.
@call(method: "POST", path: "/v1/{project_id}/secrets")
@returns(type: Secret, at: "secret")
operation SecretsCreate {
    input: CreateSecretRequest
}

/// Reads a secret's settings and state, without its value.
@call(method: "GET", path: "/v1/{project_id}/secrets/{secret_name}")
@returns(type: Secret, at: "secret")
operation SecretsGet {}

/// Lists the project's secrets, without their values.
@call(method: "GET", path: "/v1/{project_id}/secrets")
@lists(of: Secret, at: "secrets", style: "marker", max: 50, next: "page_info/next_marker")
operation SecretsList {
    input: SecretFilter
}

/// Changes a secret's settings. A new value is a new version.
@call(method: "PUT", path: "/v1/{project_id}/secrets/{secret_name}")
@returns(type: Secret, at: "secret")
operation SecretsUpdate {
    input: UpdateSecretRequest
}

/// Deletes a secret and all its versions at once, beyond recovery.
@call(method: "DELETE", path: "/v1/{project_id}/secrets/{secret_name}")
operation SecretsDelete {}

/// Makes a secret unreadable now, and deletes it later.
@call(method: "POST", path: "/v1/{project_id}/secrets/{secret_name}/scheduled-deleted-tasks/create")
@returns(type: Secret, at: "secret")
operation SecretsScheduleDeletion {
    input := {
        /// 7 to 30.
        @argument
        @jsonName("recovery_window_in_days")
        pendingDays: Integer
    }
}

/// Puts a secret that awaits deletion back into use.
@call(method: "POST", path: "/v1/{project_id}/secrets/{secret_name}/scheduled-deleted-tasks/cancel")
@returns(type: Secret, at: "secret")
operation SecretsCancelDeletion {}

/// Gives a database's secret a new password. The job returns the new version's id. A `COMMON` secret cannot be rotated.
@call(method: "POST", path: "/v1/{project_id}/secrets/{secret_name}/rotate")
@job(entity: "version_id", idsAt: ["version_id"])
operation SecretsRotate {}

/// Reads a secret's tags.
@call(method: "GET", path: "/v1/{project_id}/csms/{secret_id}/tags")
@returns(type: Tags, at: "tags")
operation SecretsGetTags {}

/// Adds tags to a secret, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v1/{project_id}/csms/{secret_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation SecretsAddTags {
    input: TagsToAdd
}

/// Removes tags from a secret.
@call(
    method: "POST"
    path: "/v1/{project_id}/csms/{secret_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation SecretsRemoveTags {
    input: TagsToRemove
}

/// Lists the tag keys and values in use on the project's secrets.
@call(method: "GET", path: "/v1/{project_id}/csms/tags")
@lists(of: TagValues, at: "tags")
operation SecretsListTags {}

@mixin
structure SecretSettings {
    description: String

    /// The key that encrypts new versions; by default the one named `csms/default`.
    kmsKeyId: String

    autoRotation: Boolean

    /// From 6 hours to 365 days, such as `6h` or `30d`.
    rotationPeriod: String

    /// The FunctionGraph function that rotates it.
    @jsonName("rotation_func_urn")
    rotationFunctionUrn: String

    /// The events by which its changes are reported to a topic; one at most.
    @jsonName("event_subscriptions")
    eventNames: StringList
}

/// A secret, without its value.
structure Secret with [SecretSettings] {
    id: String
    name: String

    @jsonName("state")
    status: SecretStatus

    @jsonName("secret_type")
    type: SecretType

    /// JSON that names the database, and how its password is changed.
    rotationConfig: JsonText

    enterpriseProjectId: String

    @jsonName("create_time")
    createdAt: EpochMillis

    @jsonName("update_time")
    updatedAt: EpochMillis

    @jsonName("scheduled_delete_time")
    scheduledDeletionAt: EpochMillis

    @jsonName("rotation_time")
    rotatedAt: EpochMillis

    @jsonName("next_rotation_time")
    nextRotationAt: EpochMillis
}

/// The state of a secret.
enum SecretStatus {
    /// The only state in which its value can be read.
    ENABLED

    DISABLED

    /// It keeps its name, and can be restored.
    PENDING_DELETION = "PENDING_DELETE"

    FROZEN
}

/// What a secret is for.
enum SecretType {
    /// Any value; the default.
    COMMON

    /// An RDS account, which can be rotated.
    RDS = "RDS-FG"

    /// A TaurusDB account, which can be rotated.
    GAUSSDB = "GaussDB-FG"
}

/// A secret to create, with either `text` or `binary`.
structure CreateSecretRequest with [SecretSettings, SecretContent] {
    /// Up to 64 letters, digits, `-` and `_`.
    @required
    name: String

    @jsonName("secret_type")
    type: SecretType

    /// For a database's secret: JSON with `InstanceId`, and `SecretSubType` as `SingleUser` or `MultiUser`.
    rotationConfig: String

    enterpriseProjectId: String
}

/// Changes to a secret.
structure UpdateSecretRequest with [SecretSettings] {}

/// Narrows a list of secrets.
structure SecretFilter {
    /// An event that they subscribe to.
    eventName: String
}

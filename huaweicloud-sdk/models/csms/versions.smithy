$version: "2"

namespace io.hwspring.cloud.csms

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#SecretBase64Bytes
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The values that a secret has had, 20 at most. The cloud may remove one that has no stage.
@accessor(name: "versions")
resource Versions {}

/// Gives a secret a new value. Unless it names stages, it becomes the current one.
@call(method: "POST", path: "/v1/{project_id}/secrets/{secret_name}/versions")
@returns(type: SecretVersion, at: "version_metadata")
operation VersionsCreate {
    input: CreateVersionRequest
}

/// Reads the value of one version. The id `latest` is the newest version, which need not be the current one.
@call(method: "GET", path: "/v1/{project_id}/secrets/{secret_name}/versions/{version_id}")
@returns(type: SecretValue, at: "version")
operation VersionsGetValue {}

/// Lists a secret's versions, without their values.
@call(method: "GET", path: "/v1/{project_id}/secrets/{secret_name}/versions")
@lists(of: SecretVersion, at: "version_metadatas", style: "marker", max: 1000, next: "page_info/next_marker")
operation VersionsList {}

/// Sets when a version is reported as expired.
@call(method: "PUT", path: "/v1/{project_id}/secrets/{secret_name}/versions/{version_id}")
@returns(type: SecretVersion, at: "version_metadata")
operation VersionsSetExpiry {
    input := {
        @argument
        @jsonName("expire_time")
        expiresAt: EpochMillis
    }
}

@mixin
structure SecretContent {
    /// The value as text, up to 32 KB. A version has this or `binary`.
    @jsonName("secret_string")
    text: io.hwspring.cloud.common#Secret

    /// The value as bytes, up to 32 KB. A version has this or `text`.
    @jsonName("secret_binary")
    binary: SecretBase64Bytes
}

/// What one version of a secret holds.
structure SecretValue with [SecretContent] {
    @jsonName("version_metadata")
    version: SecretVersion
}

/// A version of a secret, without its value.
structure SecretVersion {
    /// `v1`, `v2` and so on.
    id: String

    secretName: String
    kmsKeyId: String

    @jsonName("version_stages")
    stages: StringList

    @jsonName("create_time")
    createdAt: EpochMillis

    @jsonName("expire_time")
    expiresAt: EpochMillis
}

/// A new value, as either `text` or `binary`.
structure CreateVersionRequest with [SecretContent] {
    /// The stages that move to it; `SYSCURRENT` by default.
    @jsonName("version_stages")
    stages: StringList

    /// When it is reported as expired.
    @jsonName("expire_time")
    expiresAt: EpochMillis
}

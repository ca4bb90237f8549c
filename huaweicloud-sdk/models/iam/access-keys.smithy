$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Permanent access keys (AK/SK). Any change to a user's keys ends that user's tokens.
@accessor(name: "accessKeys", without: ["waitUntil"])
resource AccessKeys {}

/// Creates a key for a user, who can have two. Only this reply has the secret key.
@call(method: "POST", path: "/v3.0/OS-CREDENTIAL/credentials", envelope: "credential")
@returns(type: AccessKey, at: "credential")
operation AccessKeysCreate {
    input: CreateAccessKeyOptions
}

/// Reads a key, with the time of its last use.
@call(method: "GET", path: "/v3.0/OS-CREDENTIAL/credentials/{access_key}")
@returns(type: AccessKey, at: "credential")
operation AccessKeysGet {}

/// Lists one user's keys; by default the caller's.
@call(method: "GET", path: "/v3.0/OS-CREDENTIAL/credentials")
@lists(of: AccessKey, at: "credentials")
operation AccessKeysList {
    input: AccessKeyFilter
}

/// Switches a key on or off, or changes its description.
@call(method: "PUT", path: "/v3.0/OS-CREDENTIAL/credentials/{access_key}", envelope: "credential")
@returns(type: AccessKey, at: "credential")
operation AccessKeysUpdate {
    input: UpdateAccessKeyRequest
}

/// Deletes a key.
@call(method: "DELETE", path: "/v3.0/OS-CREDENTIAL/credentials/{access_key}")
operation AccessKeysDelete {}

/// A permanent access key.
structure AccessKey {
    /// The public half (AK).
    @jsonName("access")
    id: String

    /// The secret half (SK). Only `create` gives it.
    @jsonName("secret")
    secretKey: Secret

    userId: String
    description: String
    status: AccessKeyStatus

    @jsonName("create_time")
    createdAt: Timestamp

    /// Only `get` gives it.
    @jsonName("last_use_time")
    lastUsedAt: Timestamp
}

/// Whether a key can sign.
enum AccessKeyStatus {
    ACTIVE = "active"
    INACTIVE = "inactive"
}

/// What a new key can have.
structure CreateAccessKeyOptions {
    @argument
    userId: String

    description: String
}

/// Changes to a key.
structure UpdateAccessKeyRequest {
    status: AccessKeyStatus
    description: String
}

/// Says whose keys to list.
structure AccessKeyFilter {
    userId: String
}

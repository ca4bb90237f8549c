$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#handUsed
use io.hwspring.cloud.traits#returns

/// Access keys that expire by themselves, after 15 minutes to 24 hours.
@accessor(name: "temporaryKeys")
resource TemporaryKeys {}

/// Creates a key with the caller's own permissions.
@behind("create")
@call(
    method: "POST"
    path: "/v3.0/OS-CREDENTIAL/securitytokens"
    envelope: "auth"
    fixed: { auth: { identity: { methods: ["token"] } } }
    flags: ["repeatable"]
)
@returns(type: TemporaryKey, at: "credential")
operation TemporaryKeysSendOwn {
    input: AuthRequest
}

/// Creates a key for another account, through one of its agencies.
@behind("assumeAgency")
@call(
    method: "POST"
    path: "/v3.0/OS-CREDENTIAL/securitytokens"
    envelope: "auth"
    fixed: { auth: { identity: { methods: ["assume_role"] } } }
    flags: ["repeatable"]
)
@returns(type: TemporaryKey, at: "credential")
operation TemporaryKeysSendAgency {
    input: AuthRequest
}

/// A temporary access key. Its three parts work only together.
structure TemporaryKey {
    @jsonName("access")
    accessKey: String

    @jsonName("secret")
    secretKey: Secret

    @jsonName("securitytoken")
    securityToken: Secret

    expiresAt: Timestamp
}

@mixin
structure KeyLimits {
    /// From 900, the default, to 86400.
    durationSeconds: Integer

    /// Narrows the key to what both this policy and the holder's permissions allow. Not every service honours it.
    policy: Policy
}

/// The limits of a temporary key.
@handUsed
structure TemporaryKeyOptions with [KeyLimits] {}

/// An agency to assume, and the limits of its key.
@handUsed
structure AgencyKeyRequest with [AgencyToAssume, KeyLimits] {
    /// The name of the person or program on whose behalf the key is used.
    sessionUsername: String
}

$version: "2"

namespace io.hwspring.cloud.kms

use io.hwspring.cloud.common#Base64Bytes
use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#LowerHexBytes
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#gone
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#returns

/// Master keys, and what they do with small amounts of data.
@accessor(name: "keys")
resource Keys {}

/// Creates a key, and gives its id.
@call(method: "POST", path: "/v1.0/{project_id}/kms/create-key")
@returns(type: String, at: "key_info/key_id")
@behind("create")
operation KeysCreateKey {
    input: CreateKeyRequest
}

/// Reads a key.
@call(method: "POST", path: "/v1.0/{project_id}/kms/describe-key", flags: ["repeatable"])
@returns(type: Key, at: "key_info")
operation KeysGet {
    input: KeyArgument
}

/// Lists the project's keys, of every spec unless the filter names one.
@call(method: "POST", path: "/v1.0/{project_id}/kms/list-keys", defaults: { key_spec: "ALL" })
@lists(
    of: Key
    at: "key_details"
    style: "marker"
    max: 1000
    total: "total"
    next: "next_marker"
    more: "truncated"
    sentAs: "bodyAsText"
)
operation KeysList {
    input: KeyFilter
}

/// Renames a key.
@call(method: "POST", path: "/v1.0/{project_id}/kms/update-key-alias", flags: ["repeatable"])
operation KeysSetName {
    input := {
        @argument
        keyId: String

        @argument
        @jsonName("key_alias")
        name: String
    }
}

/// Changes a key's description.
@call(method: "POST", path: "/v1.0/{project_id}/kms/update-key-description", flags: ["repeatable"])
operation KeysSetDescription {
    input := {
        @argument
        keyId: String

        @argument
        @jsonName("key_description")
        description: String
    }
}

/// Puts a disabled key back into use.
@call(method: "POST", path: "/v1.0/{project_id}/kms/enable-key")
operation KeysEnable {
    input: KeyArgument
}

/// Takes a key out of use. Nothing that it encrypted can be read meanwhile.
@call(method: "POST", path: "/v1.0/{project_id}/kms/disable-key")
operation KeysDisable {
    input: KeyArgument
}

/// Takes a key out of use now, and deletes it later. All that it encrypted is then lost.
@call(method: "POST", path: "/v1.0/{project_id}/kms/schedule-key-deletion")
operation KeysScheduleDeletion {
    input := {
        @argument
        keyId: String

        /// 7 to 1,096.
        @argument
        @asString
        pendingDays: Integer
    }
}

/// Keeps a key that awaits deletion. It is then disabled.
@call(method: "POST", path: "/v1.0/{project_id}/kms/cancel-key-deletion")
operation KeysCancelDeletion {
    input: KeyArgument
}

/// Has the cloud give a symmetric key new material at intervals. Older cipher texts stay readable.
@call(method: "POST", path: "/v1.0/{project_id}/kms/enable-key-rotation")
operation KeysEnableRotation {
    input: KeyArgument
}

/// Stops a key's rotation.
@call(method: "POST", path: "/v1.0/{project_id}/kms/disable-key-rotation")
operation KeysDisableRotation {
    input: KeyArgument
}

/// Reads whether and how often a key is rotated.
@call(method: "POST", path: "/v1.0/{project_id}/kms/get-key-rotation-status", flags: ["repeatable"])
@returns(type: KeyRotation)
operation KeysGetRotation {
    input: KeyArgument
}

/// Sets how often a key is rotated. Its rotation must be enabled.
@call(method: "POST", path: "/v1.0/{project_id}/kms/update-key-rotation-interval", flags: ["repeatable"])
operation KeysSetRotationInterval {
    input := {
        @argument
        keyId: String

        /// 30 to 365.
        @argument
        @jsonName("rotation_interval")
        intervalDays: Integer
    }
}

/// Reads the public half of an asymmetric key, as PEM.
@call(method: "POST", path: "/v1.0/{project_id}/kms/get-publickey", flags: ["repeatable"])
@returns(type: String, at: "public_key")
operation KeysGetPublicKey {
    input: KeyArgument
}

/// Encrypts a short text, and gives the cipher text. For more data, or for bytes, use a data key.
@call(method: "POST", path: "/v1.0/{project_id}/kms/encrypt-data", flags: ["repeatable"])
@returns(type: Base64Bytes, at: "cipher_text")
operation KeysEncrypt {
    input: EncryptRequest
}

/// Decrypts what `encrypt` gave, or what was encrypted with a public key.
@call(method: "POST", path: "/v1.0/{project_id}/kms/decrypt-data", flags: ["repeatable"])
@returns(type: DecryptResult)
operation KeysDecrypt {
    input: DecryptRequest
}

/// Signs a digest or a short message with an asymmetric key, and gives the signature.
@call(method: "POST", path: "/v1.0/{project_id}/kms/sign", flags: ["repeatable"])
@returns(type: Base64Bytes, at: "signature")
operation KeysSign {
    input: SignRequest
}

/// Whether a signature is right. A wrong one gives false, not an exception.
@call(method: "POST", path: "/v1.0/{project_id}/kms/verify", flags: ["repeatable"])
@returns(type: Boolean, at: "signature_valid")
operation KeysVerify {
    input: VerifyRequest
}

/// Computes a message's authentication code with an HMAC key.
@call(method: "POST", path: "/v1.0/{project_id}/kms/generate-mac", flags: ["repeatable"])
@returns(type: LowerHexBytes, at: "mac")
operation KeysGenerateMac {
    input: GenerateMacRequest
}

/// Whether a message's authentication code is right.
@call(method: "POST", path: "/v1.0/{project_id}/kms/verify-mac", flags: ["repeatable"])
@returns(type: Boolean, at: "mac_valid")
operation KeysVerifyMac {
    input: VerifyMacRequest
}

/// Reads a key's tags.
@call(method: "GET", path: "/v1.0/{project_id}/kms/{key_id}/tags")
@returns(type: Tags, at: "tags")
operation KeysGetTags {}

/// Adds tags to a key, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v1.0/{project_id}/kms/{key_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation KeysAddTags {
    input: TagsToAdd
}

/// Removes tags from a key.
@call(
    method: "POST"
    path: "/v1.0/{project_id}/kms/{key_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation KeysRemoveTags {
    input: TagsToRemove
}

/// Lists the tag keys and values in use on the project's keys.
@call(method: "GET", path: "/v1.0/{project_id}/kms/tags")
@lists(of: TagValues, at: "tags")
operation KeysListTags {}

/// The input of the calls that take a key alone.
structure KeyArgument {
    @argument
    keyId: String
}

/// A master key.
structure Key {
    @jsonName("key_id")
    id: String

    /// The cloud also calls it the key's alias.
    @jsonName("key_alias")
    name: String

    @jsonName("key_description")
    description: String

    @jsonName("key_state")
    status: KeyStatus

    @jsonName("key_spec")
    spec: KeySpec

    @jsonName("key_usage")
    usage: KeyUsage

    @jsonName("key_type")
    type: String

    origin: KeyOrigin

    /// Whether a service made it for itself, as with `csms/default`.
    @jsonName("default_key_flag")
    defaultKey: Boolean

    @jsonName("key_rotation_enabled")
    rotationEnabled: Boolean

    keystoreId: String
    domainId: String

    @jsonName("realm")
    regionId: String

    @jsonName("sys_enterprise_project_id")
    enterpriseProjectId: String

    @jsonName("creation_date")
    createdAt: EpochMillis

    @jsonName("scheduled_deletion_date")
    scheduledDeletionAt: EpochMillis

    /// When imported material lapses.
    @jsonName("expiration_time")
    expiresAt: EpochMillis
}

/// The state of a key.
enum KeyStatus {
    @pending
    PENDING_ACTIVATION = "1"

    ENABLED = "2"

    DISABLED = "3"

    /// `find` passes over such a key.
    @gone
    PENDING_DELETION = "4"

    /// An external key that has no material yet.
    PENDING_IMPORT = "5"
}

/// A key's algorithm and size.
enum KeySpec {
    AES_256
    SM4
    RSA_2048
    RSA_3072
    RSA_4096
    EC_P256
    EC_P384
    SECP256K1
    SM2
    ED25519
    HMAC_256
    HMAC_384
    HMAC_512
    HMAC_SM3
}

/// What a key may be used for.
enum KeyUsage {
    ENCRYPT_DECRYPT
    SIGN_VERIFY
    GENERATE_VERIFY_MAC
}

/// Where a key's material comes from.
enum KeyOrigin {
    KMS = "kms"
    EXTERNAL = "external"
}

/// A key to create.
structure CreateKeyRequest {
    /// Up to 255 letters, digits and `:/_-`, unique in the project.
    @required
    @jsonName("key_alias")
    name: String

    @jsonName("key_description")
    description: String

    /// `AES_256` by default.
    @jsonName("key_spec")
    spec: KeySpec

    /// By default, a symmetric key encrypts and an asymmetric one signs.
    @jsonName("key_usage")
    usage: KeyUsage

    origin: KeyOrigin
    enterpriseProjectId: String

    /// A dedicated keystore to hold it.
    keystoreId: String

    /// The machine that creates it, in deployments of China's cryptography assessment level 4.
    vmId: String
}

/// Narrows a list of keys.
structure KeyFilter {
    @jsonName("key_state")
    status: KeyStatus

    @jsonName("key_spec")
    spec: KeySpec

    enterpriseProjectId: String
}

/// How a key is rotated.
structure KeyRotation {
    @jsonName("key_rotation_enabled")
    enabled: Boolean

    @jsonName("rotation_interval")
    intervalDays: Integer

    @jsonName("last_rotation_time")
    rotatedAt: EpochMillis

    @jsonName("number_of_rotations")
    rotationCount: Integer

    @jsonName("key_materials")
    materials: KeyMaterialList
}

/// One generation of a key's material.
structure KeyMaterial {
    @jsonName("material_id")
    id: String

    @jsonName("state")
    status: KeyMaterialStatus

    /// Its id on the bill.
    chargeId: String

    @jsonName("create_time")
    createdAt: Timestamp

    @jsonName("expiration_time")
    expiresAt: Timestamp
}

list KeyMaterialList {
    member: KeyMaterial
}

/// The state of a key's material.
intEnum KeyMaterialStatus {
    PENDING_ROTATION = 0
    ENABLED = 2
}

$version: "2"

namespace io.hwspring.cloud.kms

use io.hwspring.cloud.common#Base64Bytes
use io.hwspring.cloud.common#LowerHexBytes
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#SecretBase64Bytes
use io.hwspring.cloud.traits#argument

@mixin
structure AuthenticatedData {
    /// A context of up to 128 bytes, which is not secret. Decrypting needs the same that encrypting had.
    additionalAuthenticatedData: String
}

/// A text to encrypt.
structure EncryptRequest with [AuthenticatedData] {
    @argument
    keyId: String

    /// 1 to 4,096 bytes of UTF-8, and less under an RSA key.
    @required
    plainText: Secret

    /// Needed for an asymmetric key.
    @jsonName("encryption_algorithm")
    algorithm: EncryptionAlgorithm
}

/// A cipher text to decrypt.
structure DecryptRequest with [AuthenticatedData] {
    @required
    cipherText: Base64Bytes

    /// Needed for an asymmetric key. The cipher text of a symmetric one names its key.
    keyId: String

    /// Needed for an asymmetric key.
    @jsonName("encryption_algorithm")
    algorithm: EncryptionAlgorithm
}

/// What was decrypted.
structure DecryptResult {
    keyId: String
    plainText: Secret

    /// The same as bytes, for what was encrypted with a public key and is not text.
    @jsonName("plain_text_base64")
    plainBytes: SecretBase64Bytes
}

/// How a text is encrypted.
enum EncryptionAlgorithm {
    SYMMETRIC_DEFAULT
    RSAES_OAEP_SHA_256
    SM2_ENCRYPT
}

@mixin
structure SignedMessage {
    @argument
    keyId: String

    /// A digest, or with `RAW` the message itself, of less than 4,096 bytes.
    @required
    message: Base64Bytes

    /// `DIGEST` by default.
    messageType: MessageType

    @required
    @jsonName("signing_algorithm")
    algorithm: SigningAlgorithm
}

/// What to sign.
structure SignRequest with [SignedMessage] {}

/// A signature to check.
structure VerifyRequest with [SignedMessage] {
    @required
    signature: Base64Bytes
}

/// What is given to be signed.
enum MessageType {
    /// The message's hash, by the algorithm's own function. For SM2 it must include Z(A).
    DIGEST

    /// The message itself. SM2 does not take it.
    RAW
}

/// How a message is signed.
enum SigningAlgorithm {
    RSASSA_PSS_SHA_256
    RSASSA_PSS_SHA_384
    RSASSA_PSS_SHA_512
    RSASSA_PKCS1_V1_5_SHA_256
    RSASSA_PKCS1_V1_5_SHA_384
    RSASSA_PKCS1_V1_5_SHA_512
    ECDSA_SHA_256
    ECDSA_SHA_384
    ECDSA_SHA_512
    SM2DSA_SM3
    ED25519_SHA_512
    ED25519_PH_SHA_512
}

@mixin
structure MacMessage {
    @argument
    keyId: String

    /// 1 to 4,096 bytes.
    @required
    message: Base64Bytes

    /// It must suit the key's spec.
    @required
    @jsonName("mac_algorithm")
    algorithm: MacAlgorithm
}

/// A message to compute an authentication code for.
structure GenerateMacRequest with [MacMessage] {}

/// An authentication code to check.
structure VerifyMacRequest with [MacMessage] {
    @required
    mac: LowerHexBytes
}

/// How an authentication code is computed.
enum MacAlgorithm {
    HMAC_SHA_256
    HMAC_SHA_384
    HMAC_SHA_512
    HMAC_SM3
}

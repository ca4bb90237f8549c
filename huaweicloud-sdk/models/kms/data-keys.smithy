$version: "2"

namespace io.hwspring.cloud.kms

use io.hwspring.cloud.common#HexBytes
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#SecretHexBytes
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// Keys with which the application encrypts data itself. It stores each one's cipher text beside the data.
@accessor(name: "dataKeys")
resource DataKeys {}

/// Makes a data key, and gives it both plain and encrypted under a master key. The cloud does not keep it.
@call(method: "POST", path: "/v1.0/{project_id}/kms/create-datakey", flags: ["repeatable"])
@returns(type: DataKey)
operation DataKeysCreate {
    input: DataKeyOptions
}

/// Makes a data key, and gives only its cipher text.
@call(method: "POST", path: "/v1.0/{project_id}/kms/create-datakey-without-plaintext", flags: ["repeatable"])
@returns(type: HexBytes, at: "cipher_text")
operation DataKeysCreateWithoutPlainText {
    input: DataKeyOptions
}

/// Encrypts a data key that is followed by its digest.
@call(method: "POST", path: "/v1.0/{project_id}/kms/encrypt-datakey", flags: ["repeatable"])
@returns(type: HexBytes, at: "cipher_text")
@behind("encrypt")
operation DataKeysEncryptWithDigest {
    input: EncryptDataKeyRequest
}

/// Decrypts a data key.
@call(method: "POST", path: "/v1.0/{project_id}/kms/decrypt-datakey", flags: ["repeatable"])
@returns(type: SecretHexBytes, at: "data_key")
operation DataKeysDecrypt {
    input: DecryptDataKeyRequest
}

/// Gives random bytes.
@call(method: "POST", path: "/v1.0/{project_id}/kms/gen-random", flags: ["repeatable"])
@returns(type: SecretHexBytes, at: "random_data")
operation DataKeysGenerateRandom {
    input := {
        /// 8 to 8,192, and a multiple of 8.
        @argument
        @asString
        @jsonName("random_data_length")
        lengthBits: Integer
    }
}

@mixin
structure PinProtection {
    /// Protects the data key, in deployments of China's cryptography assessment level 4.
    pin: Secret

    /// `CIPHER_TEXT` by default.
    pinType: PinType
}

/// The form in which a PIN is given.
enum PinType {
    CIPHER_TEXT = "CipherText"
    PLAIN_TEXT = "PlainText"
}

/// A data key to make, of 256 bits by default.
structure DataKeyOptions with [AuthenticatedData, PinProtection] {
    @argument
    keyId: String

    @jsonName("key_spec")
    spec: DataKeySpec

    /// 8 to 8,192, and a multiple of 8. It beats `spec`.
    @asString
    @jsonName("datakey_length")
    lengthBits: Integer
}

/// What a data key is for, which sets its length.
enum DataKeySpec {
    AES_256
    AES_128
    SM4
    HMAC_256
    HMAC_384
    HMAC_512
    HMAC_SM3
}

/// A new data key.
structure DataKey {
    /// The master key.
    keyId: String

    /// The key itself, to use and then forget.
    plainText: SecretHexBytes

    /// The key under the master key, to store.
    cipherText: HexBytes
}

/// A data key to encrypt.
structure EncryptDataKeyRequest with [AuthenticatedData, PinProtection] {
    @argument
    keyId: String

    /// The key, of 1 to 1,024 bytes.
    @required
    plainText: SecretHexBytes

    /// Left unset, the key's SHA-256 is added for you. An SM4 master key needs SM3 in its place: put that after the key
    /// in `plainText`, and give the key's own length here.
    @asString
    @jsonName("datakey_plain_length")
    lengthBytes: Integer

    /// `SM2` or `RSA`, in deployments of China's cryptography assessment level 4.
    @jsonName("key_spec")
    spec: String
}

/// A data key to decrypt.
structure DecryptDataKeyRequest with [AuthenticatedData] {
    @argument
    keyId: String

    @required
    cipherText: HexBytes

    /// The length of the plain key: 32 for one of the default size.
    @required
    @asString
    @jsonName("datakey_cipher_length")
    lengthBytes: Integer
}

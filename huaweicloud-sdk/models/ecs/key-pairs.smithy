$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#wrapped

/// SSH keys for logging in to servers. They belong to the calling user, and go by their names.
@accessor(name: "keyPairs")
resource KeyPairs {}

/// Imports a public key or, without one, makes a new pair. Only this result ever holds the private key.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/os-keypairs"
    envelope: "keypair"
    headers: { "X-OpenStack-Nova-API-Version": "2.10" }
)
@returns(type: KeyPair)
operation KeyPairsCreate {
    input: CreateKeyPairRequest
}

/// Reads a key pair.
@call(
    method: "GET"
    path: "/v2.1/{project_id}/os-keypairs/{key_pair_name}"
    headers: { "X-OpenStack-Nova-API-Version": "2.10" }
)
@returns(type: KeyPair)
operation KeyPairsGet {}

/// Lists the key pairs, with their names, types, public keys and fingerprints.
@call(method: "GET", path: "/v2.1/{project_id}/os-keypairs", headers: { "X-OpenStack-Nova-API-Version": "2.10" })
@lists(of: KeyPair, at: "keypairs")
operation KeyPairsList {}

/// Deletes a key pair. Servers that have its public key keep it.
@call(method: "DELETE", path: "/v2.1/{project_id}/os-keypairs/{key_pair_name}")
operation KeyPairsDelete {}

/// An SSH key.
@wrapped("keypair")
structure KeyPair {
    @identifier
    name: String

    type: KeyPairType
    publicKey: String

    /// Only in the result of a `create` that made the pair.
    privateKey: Secret

    fingerprint: String
    userId: String

    /// The number of its record, which no call takes.
    @mayBeAbsent
    id: Long

    deleted: Boolean
    createdAt: Timestamp
    updatedAt: Timestamp
    deletedAt: Timestamp
}

/// The form of a key.
enum KeyPairType {
    SSH = "ssh"
    X509 = "x509"
}

/// A key pair to make or import.
structure CreateKeyPairRequest {
    @required
    name: String

    /// The key to import, as in `authorized_keys`.
    publicKey: String

    /// `SSH` by default.
    type: KeyPairType

    /// The IAM user who is to own it; the caller by default.
    userId: String
}

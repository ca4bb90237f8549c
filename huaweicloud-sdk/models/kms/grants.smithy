$version: "2"

namespace io.hwspring.cloud.kms

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Rights of other users and accounts to use a key.
@accessor(name: "grants")
resource Grants {}

/// Lets somebody use a key, and gives the grant's id.
@call(method: "POST", path: "/v1.0/{project_id}/kms/create-grant")
@returns(type: String, at: "grant_id")
operation GrantsCreate {
    input: CreateGrantRequest
}

/// Lists a key's grants.
@call(method: "POST", path: "/v1.0/{project_id}/kms/list-grants")
@lists(
    of: Grant
    at: "grants"
    style: "marker"
    max: 100
    total: "total"
    next: "next_marker"
    more: "truncated"
    sentAs: "bodyAsText"
)
operation GrantsList {
    input: KeyArgument
}

/// Withdraws a grant.
@call(method: "POST", path: "/v1.0/{project_id}/kms/revoke-grant")
operation GrantsRevoke {
    input := {
        @argument
        keyId: String

        @argument
        grantId: String
    }
}

/// A right to use a key.
structure Grant {
    @jsonName("grant_id")
    id: String

    name: String
    keyId: String

    @jsonName("grantee_principal")
    granteeId: String

    @jsonName("grantee_principal_type")
    granteeType: GranteeType

    operations: GrantOperationList

    /// The user who made it.
    @jsonName("issuing_principal")
    issuerId: String

    /// The user who may give it up.
    @jsonName("retiring_principal")
    retiringUserId: String

    @jsonName("creation_date")
    createdAt: EpochMillis
}

/// A grant to make.
structure CreateGrantRequest {
    @argument
    keyId: String

    name: String

    /// A user's or an account's id.
    @required
    @jsonName("grantee_principal")
    granteeId: String

    /// `USER` by default.
    @jsonName("grantee_principal_type")
    granteeType: GranteeType

    /// `CREATE_GRANT` cannot be the only one.
    @required
    operations: GrantOperationList

    /// The user who may give it up.
    @jsonName("retiring_principal")
    retiringUserId: String
}

/// Who holds a grant.
enum GranteeType {
    USER = "user"
    ACCOUNT = "domain"
}

/// What a grant allows.
enum GrantOperation {
    DESCRIBE_KEY = "describe-key"
    ENCRYPT_DATA = "encrypt-data"
    DECRYPT_DATA = "decrypt-data"
    CREATE_DATA_KEY = "create-datakey"
    CREATE_DATA_KEY_WITHOUT_PLAIN_TEXT = "create-datakey-without-plaintext"
    ENCRYPT_DATA_KEY = "encrypt-datakey"
    DECRYPT_DATA_KEY = "decrypt-datakey"
    CREATE_GRANT = "create-grant"
    RETIRE_GRANT = "retire-grant"
}

list GrantOperationList {
    member: GrantOperation
}

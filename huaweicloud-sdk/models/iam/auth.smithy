$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#query
use io.hwspring.cloud.traits#wrapped

// The nested body of the calls that issue tokens and temporary keys. Extensions fill it from flat requests.

/// Who asks for credentials, and for what.
@internal
structure AuthRequest {
    identity: AuthIdentity
    scope: AuthScope

    /// Any value, even false, empties the catalog.
    @query
    nocatalog: Boolean
}

/// The proof of identity, with a member for each method.
@internal
structure AuthIdentity {
    @wrapped("user")
    password: AuthUser

    @wrapped("user")
    totp: AuthUser

    assumeRole: AuthAgency
    token: AuthToken
    policy: Policy
}

/// A user with a password, or with an MFA code.
@internal
structure AuthUser {
    id: String
    name: String
    domain: AuthRef
    password: Secret
    passcode: Secret
}

/// The agency to assume.
@internal
structure AuthAgency with [AgencyToAssume] {
    durationSeconds: Integer

    @wrapped("name")
    sessionUser: String
}

/// A token to exchange, or the terms of a key that is made from the caller's own credentials.
@internal
structure AuthToken {
    @jsonName("id")
    value: Secret

    durationSeconds: Integer
}

/// The account or the project that a token is for.
@internal
structure AuthScope {
    domain: AuthRef
    project: AuthProject
}

/// A project, by id or by name.
@internal
structure AuthProject {
    id: String
    name: String

    /// The exchange of a federated token needs it beside a name.
    domain: AuthRef
}

/// An account, by id or by name.
@internal
structure AuthRef {
    id: String
    name: String
}

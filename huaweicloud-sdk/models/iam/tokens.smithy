$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#handUsed
use io.hwspring.cloud.traits#header
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#wrapped

/// Tokens, which stand in for a password for 24 hours. The client obtains and renews its own: these are for handing to
/// other programs, and for checking those that others present.
@accessor(name: "tokens")
resource Tokens {}

/// Obtains a token with a user's password.
@behind("logIn")
@call(
    method: "POST"
    path: "/v3/auth/tokens"
    envelope: "auth"
    fixed: { auth: { identity: { methods: ["password"] } } }
    flags: ["anonymous", "checksPassword"]
)
@returns(type: Token, at: "token")
operation TokensSendLogin {
    input: AuthRequest
}

/// Obtains a token with a user's password and the code of their virtual MFA device.
@behind("logInWithMfa")
@call(
    method: "POST"
    path: "/v3/auth/tokens"
    envelope: "auth"
    fixed: { auth: { identity: { methods: ["password", "totp"] } } }
    flags: ["anonymous", "checksPassword"]
)
@returns(type: Token, at: "token")
operation TokensSendMfaLogin {
    input: AuthRequest
}

/// Obtains a token for another account, through one of its agencies.
@behind("assumeAgency")
@call(
    method: "POST"
    path: "/v3/auth/tokens"
    envelope: "auth"
    fixed: { auth: { identity: { methods: ["assume_role"] } } }
    flags: ["repeatable"]
)
@returns(type: Token, at: "token")
operation TokensSendAgencyLogin {
    input: AuthRequest
}

/// Obtains a token with a scope for a federated user's token that has none.
@behind("exchange")
@call(
    method: "POST"
    path: "/v3/auth/tokens"
    envelope: "auth"
    fixed: { auth: { identity: { methods: ["token"] } } }
    flags: ["anonymous", "checksPassword", "repeatable"]
)
@returns(type: Token, at: "token")
operation TokensSendExchange {
    input: AuthRequest
}

/// Reads whose a token is, what it may do and when it expires. One that is no longer valid is not found.
@call(method: "GET", path: "/v3/auth/tokens")
@returns(type: Token, at: "token")
operation TokensGet {
    input: GetTokenOptions
}

/// Whether a token is still valid. Huawei no longer documents this call, so the cloud may not serve it; `get` does the
/// same check.
@call(method: "HEAD", path: "/v3/auth/tokens")
operation TokensIsValid {
    input := {
        @argument
        @header("X-Subject-Token")
        token: Secret
    }
}

/// A token, and what it stands for.
structure Token {
    /// The token itself, to be sent as `X-Auth-Token`.
    @header("X-Subject-Token")
    value: Secret

    /// How it was obtained.
    methods: AuthMethodList

    /// Whose it is. For an agency's token, this is the agency.
    user: TokenUser

    /// The user who assumed the agency.
    @wrapped("user")
    assumedBy: TokenUser

    /// The account, if the token is for global services.
    domain: DomainRef

    /// The project, if the token is for regional services.
    project: ProjectRef

    roles: RoleRefList

    /// The services and their addresses.
    @singular("catalogService")
    catalog: CatalogServiceList

    issuedAt: Timestamp
    expiresAt: Timestamp

    /// When the MFA code was checked.
    @jsonName("mfa_authn_at")
    mfaVerifiedAt: Timestamp
}

/// A way to prove who one is.
enum AuthMethod {
    PASSWORD = "password"

    /// The code of a virtual MFA device.
    TOTP = "totp"

    TOKEN = "token"

    /// Through an agency.
    ASSUME_ROLE = "assume_role"
}

list AuthMethodList {
    member: AuthMethod
}

/// The holder of a token.
structure TokenUser {
    id: String
    name: String
    domain: DomainRef

    /// Absent if the password never expires.
    passwordExpiresAt: Timestamp

    /// Only a user who signed in through an identity provider has it.
    @jsonName("OS-FEDERATION")
    federation: Federation
}

/// How a federated user signed in.
structure Federation {
    @jsonName("identity_provider")
    @wrapped("id")
    identityProviderId: String

    /// `saml` or `oidc`.
    @wrapped("id")
    protocol: String

    /// The groups that the provider's rules put the user in.
    groups: GroupRefList
}

/// A group, as a token names it.
structure GroupRef {
    id: String
    name: String
}

list GroupRefList {
    member: GroupRef
}

/// An account, as a token names it.
structure DomainRef {
    id: String
    name: String
}

/// A project, as a token names it.
structure ProjectRef {
    id: String
    name: String
    domain: DomainRef
}

/// A role, as a token names it.
structure RoleRef {
    /// Often just `0`, so go by the name.
    id: String

    name: String
}

list RoleRefList {
    member: RoleRef
}

@mixin
structure TokenScope {
    /// Makes the token one for this project's regional services. Without a project, it is for the global ones.
    projectId: String

    /// In place of `projectId`: a region's id, or the name of a sub-project.
    projectName: String

    /// Leaves out the catalog, which is most of the reply.
    withoutCatalog: Boolean
}

@mixin
structure AgencyToAssume {
    @required
    agencyName: String

    /// The account that made the agency. Give this or `domainId`.
    domainName: String

    domainId: String
}

/// A user's name and password, and what their token is to be for.
@handUsed
structure LogInRequest with [TokenScope] {
    @required
    username: String

    @required
    password: Secret

    /// The user's account; by default the client's own.
    domainName: String
}

/// An agency to assume, and what its token is to be for.
@handUsed
structure AgencyTokenRequest with [AgencyToAssume, TokenScope] {}

/// A federated user's token, and what the new one is to be for.
@handUsed
structure ExchangeTokenRequest with [TokenScope] {
    /// The token without a scope that the federated login gave.
    @required
    token: Secret

    /// The user's account; by default the client's own.
    domainName: String
}

/// What to read of a token.
structure GetTokenOptions {
    @argument
    @header("X-Subject-Token")
    token: Secret

    /// Leaves out the catalog, which is most of the reply.
    @jsonName("nocatalog")
    @spelt(["true", ""])
    withoutCatalog: Boolean
}

$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Accounts, which IAM calls domains.
@accessor(name: "domains")
resource Domains {}

/// Lists the accounts that the caller can work in, which is normally just their own.
@call(method: "GET", path: "/v3/auth/domains")
@lists(of: Domain, at: "domains")
operation DomainsList {}

/// Reads the rule that passwords in this account must meet.
@call(method: "GET", path: "/v3/domains/{domain_id}/config/security_compliance")
@returns(type: PasswordRule, at: "config/security_compliance")
operation DomainsGetPasswordRule {}

/// Reads one member of the password rule, and leaves the other absent.
@call(
    method: "GET"
    path: "/v3/domains/{domain_id}/config/security_compliance/{part}"
    labels: { part: PasswordRulePart }
)
@returns(type: PasswordRule, at: "config")
operation DomainsGetPasswordRulePart {}

/// An account.
structure Domain {
    id: String
    name: String
    description: String
    enabled: Boolean
    links: Links
}

/// What a password must look like.
structure PasswordRule {
    /// A regular expression that it must match.
    @jsonName("password_regex")
    regex: String

    /// The same in words.
    @jsonName("password_regex_description")
    description: String
}

/// A member of the password rule.
enum PasswordRulePart {
    REGEX = "password_regex"
    DESCRIPTION = "password_regex_description"
}

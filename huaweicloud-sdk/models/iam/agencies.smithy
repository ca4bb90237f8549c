$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Agencies, each of which lets another account or a cloud service act in this account.
@accessor(name: "agencies")
resource Agencies {}

/// Creates an agency, which has no permissions until `agencyRoles()` grants some. It takes effect late, so a read or a
/// use of it can be refused at first.
@call(
    method: "POST"
    path: "/v3.0/OS-AGENCY/agencies"
    envelope: "agency"
    defaults: { agency: { domain_id: "{domain_id}" } }
)
@returns(type: Agency, at: "agency")
operation AgenciesCreate {
    input: CreateAgencyRequest
}

/// Reads an agency.
@call(method: "GET", path: "/v3.0/OS-AGENCY/agencies/{agency_id}")
@returns(type: Agency, at: "agency")
operation AgenciesGet {}

/// Lists the agencies that this account has made.
@call(method: "GET", path: "/v3.0/OS-AGENCY/agencies", query: { domain_id: "{domain_id}" })
@lists(of: Agency, at: "agencies", style: "page", size: "per_page", max: 500, mayBeIgnored: true)
operation AgenciesList {
    input: AgencyFilter
}

/// Changes whom an agency trusts, its duration or its description.
@call(method: "PUT", path: "/v3.0/OS-AGENCY/agencies/{agency_id}", envelope: "agency")
@returns(type: Agency, at: "agency")
operation AgenciesUpdate with [AgencyChange] {
    input: UpdateAgencyRequest
}

/// Deletes an agency.
@call(method: "DELETE", path: "/v3.0/OS-AGENCY/agencies/{agency_id}")
operation AgenciesDelete with [AgencyChange] {}

/// Makes an agency last until it is deleted.
@call(method: "PUT", path: "/v3.0/OS-AGENCY/agencies/{agency_id}", fixed: { agency: { duration: "FOREVER" } })
@returns(type: Agency, at: "agency")
operation AgenciesRemoveExpiry with [AgencyChange] {}

/// A call that changes an agency.
@mixin
// An earlier change to the agency has not settled.
@errorRules([
    { means: "busy", statuses: [409] }
])
operation AgencyChange {}

/// The trust that this account places in another, or in a cloud service.
structure Agency {
    id: String
    name: String
    description: String

    /// The account that made the agency.
    domainId: String

    /// The account that can assume it.
    trustDomainId: String

    /// Only `get` and `list` give it.
    trustDomainName: String

    /// `FOREVER`, or a number of hours, although requests count days. `expiresAt` is easier to use.
    duration: String

    /// The name by which policies refer to the agency.
    @jsonName("agency_urn")
    urn: String

    @jsonName("create_time")
    createdAt: Timestamp

    /// Absent if the agency never expires.
    @jsonName("expire_time")
    expiresAt: Timestamp
}

@mixin
structure AgencyTerms {
    /// The account to trust, or a cloud service such as `op_svc_ecs`. It wins over `trustDomainId`.
    trustDomainName: String

    trustDomainId: String
    description: String

    /// How long the agency lasts. One that is never given a duration does not expire.
    @jsonName("duration")
    durationDays: Integer
}

/// An agency to create. It needs the name or the id of the account to trust.
structure CreateAgencyRequest with [AgencyTerms] {
    @required
    name: String
}

/// Changes to an agency.
structure UpdateAgencyRequest with [AgencyTerms] {}

/// Narrows a list of agencies.
structure AgencyFilter {
    name: String
    trustDomainId: String
}

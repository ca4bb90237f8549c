$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The roles and custom policies that agencies hold.
@accessor(name: "agencyRoles")
resource AgencyRoles {}

/// Grants an agency a role for the account's global services.
@call(method: "PUT", path: "/v3.0/OS-AGENCY/domains/{domain_id}/agencies/{agency_id}/roles/{role_id}")
operation AgencyRolesGrantInDomain {}

/// Whether an agency holds a role for the account's global services.
@call(method: "HEAD", path: "/v3.0/OS-AGENCY/domains/{domain_id}/agencies/{agency_id}/roles/{role_id}")
operation AgencyRolesIsGrantedInDomain {}

/// Lists the roles that an agency holds for the account's global services.
@call(method: "GET", path: "/v3.0/OS-AGENCY/domains/{domain_id}/agencies/{agency_id}/roles")
@lists(of: Role, at: "roles")
operation AgencyRolesListInDomain {}

/// Takes back what `grantInDomain` gave.
@call(method: "DELETE", path: "/v3.0/OS-AGENCY/domains/{domain_id}/agencies/{agency_id}/roles/{role_id}")
operation AgencyRolesRevokeInDomain {}

/// Grants an agency a role in one project.
@call(method: "PUT", path: "/v3.0/OS-AGENCY/projects/{target_project_id}/agencies/{agency_id}/roles/{role_id}")
operation AgencyRolesGrantInProject {}

/// Whether an agency was granted a role in this very project.
@call(method: "HEAD", path: "/v3.0/OS-AGENCY/projects/{target_project_id}/agencies/{agency_id}/roles/{role_id}")
operation AgencyRolesIsGrantedInProject {}

/// Lists the roles that an agency was granted in this very project.
@call(method: "GET", path: "/v3.0/OS-AGENCY/projects/{target_project_id}/agencies/{agency_id}/roles")
@lists(of: Role, at: "roles")
operation AgencyRolesListInProject {}

/// Takes back what `grantInProject` gave.
@call(method: "DELETE", path: "/v3.0/OS-AGENCY/projects/{target_project_id}/agencies/{agency_id}/roles/{role_id}")
operation AgencyRolesRevokeInProject {}

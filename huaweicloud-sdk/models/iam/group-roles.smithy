$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The roles and custom policies that groups hold. A change ends the tokens of the group's users.
@accessor(name: "groupRoles")
resource GroupRoles {}

/// Grants a group a role for the account's global services.
@call(method: "PUT", path: "/v3/domains/{domain_id}/groups/{group_id}/roles/{role_id}")
operation GroupRolesGrantInDomain {}

/// Whether a group holds a role for the account's global services.
@call(method: "HEAD", path: "/v3/domains/{domain_id}/groups/{group_id}/roles/{role_id}")
operation GroupRolesIsGrantedInDomain {}

/// Lists the roles that a group holds for the account's global services.
@call(method: "GET", path: "/v3/domains/{domain_id}/groups/{group_id}/roles")
@lists(of: Role, at: "roles")
operation GroupRolesListInDomain {}

/// Takes back what `grantInDomain` gave.
@call(method: "DELETE", path: "/v3/domains/{domain_id}/groups/{group_id}/roles/{role_id}")
operation GroupRolesRevokeInDomain {}

/// Grants a group a role in one project.
@call(method: "PUT", path: "/v3/projects/{target_project_id}/groups/{group_id}/roles/{role_id}")
operation GroupRolesGrantInProject {}

/// Whether a group was granted a role in this very project.
@call(method: "HEAD", path: "/v3/projects/{target_project_id}/groups/{group_id}/roles/{role_id}")
operation GroupRolesIsGrantedInProject {}

/// Lists the roles that a group was granted in this very project.
@call(method: "GET", path: "/v3/projects/{target_project_id}/groups/{group_id}/roles")
@lists(of: Role, at: "roles")
operation GroupRolesListInProject {}

/// Takes back what `grantInProject` gave.
@call(method: "DELETE", path: "/v3/projects/{target_project_id}/groups/{group_id}/roles/{role_id}")
operation GroupRolesRevokeInProject {}

/// Grants a group a role in every project, those made later included.
@call(method: "PUT", path: "/v3/OS-INHERIT/domains/{domain_id}/groups/{group_id}/roles/{role_id}/inherited_to_projects")
operation GroupRolesGrantInAllProjects {}

/// Whether a group was granted a role for all projects at once.
@call(method: "HEAD", path: "/v3/OS-INHERIT/domains/{domain_id}/groups/{group_id}/roles/{role_id}/inherited_to_projects")
operation GroupRolesIsGrantedInAllProjects {}

/// Lists the roles that a group was granted for all projects at once.
@call(method: "GET", path: "/v3/OS-INHERIT/domains/{domain_id}/groups/{group_id}/roles/inherited_to_projects")
@lists(of: Role, at: "roles")
operation GroupRolesListInAllProjects {}

/// Takes back what `grantInAllProjects` gave. Grants in single projects remain.
@call(method: "DELETE", path: "/v3/OS-INHERIT/domains/{domain_id}/groups/{group_id}/roles/{role_id}/inherited_to_projects")
operation GroupRolesRevokeInAllProjects {}

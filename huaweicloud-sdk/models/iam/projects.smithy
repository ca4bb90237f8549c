$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.common#DocumentMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Projects, which hold regional resources. Each region has one, named after it, and can have sub-projects.
@accessor(name: "projects", without: ["waitUntil"])
resource Projects {}

/// Creates a sub-project. The API cannot delete one.
@call(
    method: "POST"
    path: "/v3/projects"
    envelope: "project"
    defaults: { project: { domain_id: "{domain_id}", parent_id: "{project_id}" } }
)
@returns(type: Project, at: "project")
operation ProjectsCreate {
    input: CreateProjectRequest
}

/// Reads a project, without its status.
@call(method: "GET", path: "/v3/projects/{target_project_id}")
@returns(type: Project, at: "project")
operation ProjectsGet {}

/// Reads a project, and whether it is suspended.
@call(method: "GET", path: "/v3-ext/projects/{target_project_id}")
@returns(type: Project, at: "project")
operation ProjectsGetWithStatus {}

/// Lists the account's projects, in all regions.
@call(method: "GET", path: "/v3/projects", query: { domain_id: "{domain_id}" })
@lists(of: Project, at: "projects", style: "page", size: "per_page", max: 5000, mayBeIgnored: true)
operation ProjectsList {
    input: ProjectFilter
}

/// Lists the projects that the caller can work in.
@call(method: "GET", path: "/v3/auth/projects")
@lists(of: Project, at: "projects")
operation ProjectsListAccessible {}

/// Changes a project's name or description.
@call(method: "PATCH", path: "/v3/projects/{target_project_id}", envelope: "project", flags: ["repeatable"])
@returns(type: Project, at: "project")
operation ProjectsUpdate {
    input: UpdateProjectRequest
}

/// Freezes a project.
@call(method: "PUT", path: "/v3-ext/projects/{target_project_id}", fixed: { project: { status: "suspended" } })
operation ProjectsSuspend {}

/// Puts a suspended project back into use.
@call(method: "PUT", path: "/v3-ext/projects/{target_project_id}", fixed: { project: { status: "normal" } })
operation ProjectsResume {}

/// A region's project, or a sub-project of it.
structure Project {
    id: String
    name: String
    description: String
    domainId: String

    /// The region's project for a sub-project, and otherwise the account.
    parentId: String

    enabled: Boolean

    /// Whether Keystone treats the project as an account too.
    @jsonName("is_domain")
    actsAsDomain: Boolean

    /// Only `getWithStatus` gives it.
    status: ProjectStatus

    /// Keystone's free-form attributes, which only `update` gives.
    @jsonName("extra")
    attributes: DocumentMap

    links: Links
}

/// Whether a project is in use.
enum ProjectStatus {
    NORMAL = "normal"
    SUSPENDED = "suspended"
}

/// A sub-project to create.
structure CreateProjectRequest {
    /// The region's id, an underscore and a name, such as `cn-north-4_dev`; up to 64 characters.
    @required
    name: String

    /// The region's own project; by default the client's project.
    parentId: String

    description: String
}

/// Changes to a project.
structure UpdateProjectRequest {
    /// It must still begin with the region's id and an underscore.
    name: String

    description: String
}

/// Narrows a list of projects.
structure ProjectFilter {
    name: String
    parentId: String
    enabled: Boolean

    /// Whether Keystone treats the project as an account too.
    @jsonName("is_domain")
    actsAsDomain: Boolean
}

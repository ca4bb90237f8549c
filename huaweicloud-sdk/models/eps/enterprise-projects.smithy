$version: "2"

namespace io.hwspring.cloud.eps

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clearable
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Enterprise projects, which group resources across regions. The one with the id `0` holds all that are in no other.
@accessor(name: "enterpriseProjects", without: ["waitUntil"])
@errorRules([
    // It is disabled, so it can neither change nor take resources.
    { means: "conflict", codes: ["EPS.0014", "EPS.0034"] }
    // Its scaling groups or open orders keep it from being disabled.
    { means: "conflict", codes: ["EPS.0016", "EPS.0037"] }
    // Another enterprise project has the name.
    { means: "conflict", codes: ["EPS.0043"] }
])
resource EnterpriseProjects {}

/// Creates an enterprise project.
@call(method: "POST", path: "/v1.0/enterprise-projects")
@returns(type: EnterpriseProject, at: "enterprise_project")
operation EnterpriseProjectsCreate {
    input: CreateEnterpriseProjectRequest
}

/// Reads an enterprise project.
@call(method: "GET", path: "/v1.0/enterprise-projects/{enterprise_project_id}")
@returns(type: EnterpriseProject, at: "enterprise_project")
operation EnterpriseProjectsGet {}

/// Lists the enterprise projects that the caller may see, by default the newest first.
@call(method: "GET", path: "/v1.0/enterprise-projects")
@lists(of: EnterpriseProject, at: "enterprise_projects", style: "offset", max: 1000, total: "total_count")
operation EnterpriseProjectsList {
    input: EnterpriseProjectFilter
}

/// Changes an enterprise project. The default one cannot be changed.
@call(method: "PUT", path: "/v1.0/enterprise-projects/{enterprise_project_id}")
@returns(type: EnterpriseProject, at: "enterprise_project")
operation EnterpriseProjectsUpdate {
    input: UpdateEnterpriseProjectRequest
}

/// Puts a disabled enterprise project back into use.
@call(
    method: "POST"
    path: "/v1.0/enterprise-projects/{enterprise_project_id}/action"
    fixed: { action: "enable" }
    flags: ["repeatable"]
)
operation EnterpriseProjectsEnable {}

/// Closes an enterprise project to new resources.
@call(
    method: "POST"
    path: "/v1.0/enterprise-projects/{enterprise_project_id}/action"
    fixed: { action: "disable" }
    flags: ["repeatable"]
)
operation EnterpriseProjectsDisable {}

/// Lists the resources in an enterprise project. It fails if a service could not be searched. Huawei's own SDK marks
/// this call as deprecated, and EPS has no other.
@call(
    method: "POST"
    path: "/v1.0/enterprise-projects/{enterprise_project_id}/resources/filter"
    defaults: { projects: ["{project_id}"] }
)
@lists(of: ProjectResource, at: "resources", style: "offset", max: 1000, total: "total_count", errors: "errors")
operation EnterpriseProjectsListResources {
    input: ProjectResourceFilter
}

/// Moves a resource into this enterprise project, from whichever it is in. The move takes effect some time after this
/// returns: it is done when `listResources` shows the resource.
@call(
    method: "POST"
    path: "/v1.0/enterprise-projects/{enterprise_project_id}/resources-migrate"
    defaults: { project_id: "{project_id}" }
)
operation EnterpriseProjectsMigrateResource {
    input: MigrateResourceRequest
}

@mixin
structure EnterpriseProjectSettings {
    /// Unique in the account.
    @required
    name: String

    description: String
    type: EnterpriseProjectType
}

/// A group of resources with its own bills and permissions.
structure EnterpriseProject {
    id: String
    name: String
    description: String
    type: EnterpriseProjectType
    status: EnterpriseProjectStatus

    @jsonName("delete_flag")
    deleted: Boolean

    createdAt: Timestamp
    updatedAt: Timestamp
}

/// What an enterprise project is for.
enum EnterpriseProjectType {
    /// Real use; the default.
    PRODUCTION = "prod"

    /// A trial.
    PROOF_OF_CONCEPT = "poc"
}

/// Whether an enterprise project takes new resources.
intEnum EnterpriseProjectStatus {
    ENABLED = 1
    DISABLED = 2
}

/// An enterprise project to create.
structure CreateEnterpriseProjectRequest with [EnterpriseProjectSettings] {}

/// Changes to an enterprise project. The name is needed even if it stays the same.
structure UpdateEnterpriseProjectRequest with [EnterpriseProjectSettings] {}

/// Narrows and orders a list of enterprise projects.
structure EnterpriseProjectFilter {
    id: String

    /// Text that the name contains.
    name: String

    status: EnterpriseProjectStatus
    type: EnterpriseProjectType
    sortKey: EnterpriseProjectSortKey

    @jsonName("sort_dir")
    sortDirection: SortDirection
}

/// What enterprise projects are ordered by.
enum EnterpriseProjectSortKey {
    CREATED_AT = "created_at"
    UPDATED_AT = "updated_at"
}

/// The direction of an order.
@equalAcrossServices
enum SortDirection {
    ASC = "asc"
    DESC = "desc"
}

/// A resource of any service, in an enterprise project.
structure ProjectResource {
    @jsonName("resource_id")
    id: String

    @jsonName("resource_name")
    name: String

    /// Such as `ecs`, `disk`, `vpcs` or `eip`.
    @jsonName("resource_type")
    type: String

    enterpriseProjectId: String
    projectId: String
    projectName: String

    /// Whatever the resource's own service adds.
    @jsonName("resource_detail")
    detail: Document
}

/// Says which of an enterprise project's resources to list.
structure ProjectResourceFilter {
    /// Such as `ecs`, `disk`, `vpcs` or `eip`.
    @required
    resourceTypes: StringList

    /// The projects to look in for regional resources; by default only the client's.
    @jsonName("projects")
    projectIds: StringList

    matches: ResourceMatchList
}

/// Text that one of a resource's fields must contain.
structure ResourceMatch {
    /// The field. The service knows only `resource_name`.
    @required
    key: String

    @required
    value: String
}

list ResourceMatchList {
    member: ResourceMatch
}

/// A resource to move.
structure MigrateResourceRequest {
    @required
    resourceId: String

    /// Such as `ecs`, `disk`, `vpcs` or `eip`.
    @required
    resourceType: String

    /// The project of a regional resource; by default the client's. Clear it for a global one.
    @clearable
    projectId: String

    /// The region of an OBS bucket.
    regionId: String

    /// Moves a server's disks and public IP with it.
    @jsonName("associated")
    withAssociated: Boolean
}

$version: "2"

namespace io.hwspring.cloud.tms

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TagValuesList
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clearable
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#wrapped

/// The resources of other services, by their tags.
@accessor(name: "resources", without: ["find"])
resource TaggedResources {}

/// Lists the resources that have all the given tags. It fails if a service could not be searched.
@call(method: "POST", path: "/v1.0/resource-instances/filter", defaults: { project_id: "{project_id}", tags: [] })
@lists(of: TaggedResource, at: "resources", style: "offset", max: 200, total: "total_count", errors: "errors")
operation TaggedResourcesList {
    input: TaggedResourceFilter
}

/// Adds tags to 20 resources at most. The call succeeds even if some of them fail, so look at the result.
@call(
    method: "POST"
    path: "/v1.0/resource-tags/batch-create"
    defaults: { project_id: "{project_id}" }
    flags: ["repeatable"]
)
@returns(type: TaggingResult)
@behind("addTags")
operation TaggedResourcesTagBatch {
    input: AddTagsRequest
}

/// Removes tags from 20 resources at most. The call succeeds even if some of them fail, so look at the result.
@call(
    method: "POST"
    path: "/v1.0/resource-tags/batch-delete"
    defaults: { project_id: "{project_id}" }
    flags: ["repeatable"]
)
@returns(type: TaggingResult)
@behind("removeTags")
operation TaggedResourcesUntagBatch {
    input: RemoveTagsRequest
}

@mixin
structure ResourceKey {
    @jsonName("resource_id")
    id: String

    /// Such as `ecs`, `disk`, `vpcs` or `eip`.
    @jsonName("resource_type")
    type: String
}

@mixin
structure InProject {
    /// The project of regional resources; by default the client's. Clear it for global ones.
    @clearable
    projectId: String
}

/// A resource of any service.
structure TaggedResource with [ResourceKey] {
    @jsonName("resource_name")
    name: String

    projectId: String
    projectName: String
    tags: Tags

    /// Whatever the resource's own service adds.
    @jsonName("resource_detail")
    detail: Document
}

/// A resource to tag.
structure ResourceRef with [ResourceKey] {
    @required
    $id

    @required
    $type
}

list ResourceRefList {
    member: ResourceRef
}

/// Says which resources to list.
structure TaggedResourceFilter with [InProject] {
    /// Such as `ecs`, `disk`, `vpcs` or `eip`.
    @required
    resourceTypes: StringList

    /// A resource must have each key, with one of its values. An empty list of values matches any.
    tags: TagValuesList

    /// Lists the resources that have no tags at all, and ignores `tags`.
    withoutAnyTag: Boolean
}

/// Tags to add, and the resources to add them to.
structure AddTagsRequest with [InProject] {
    @required
    resources: ResourceRefList

    /// Up to 10.
    @required
    tags: Tags
}

/// Tags to remove, and the resources to remove them from.
structure RemoveTagsRequest with [InProject] {
    @required
    resources: ResourceRefList

    /// Up to 10.
    @required
    @jsonName("tags")
    @wrapped("key")
    keys: StringList
}

/// The outcome of changing the tags of several resources.
structure TaggingResult {
    /// Empty if all were changed.
    @jsonName("failed_resources")
    failures: TaggingFailureList
}

/// A resource whose tags were not changed, and why.
structure TaggingFailure {
    resourceId: String
    resourceType: String
    errorCode: String

    @jsonName("error_msg")
    errorMessage: String
}

list TaggingFailureList {
    member: TaggingFailure
}

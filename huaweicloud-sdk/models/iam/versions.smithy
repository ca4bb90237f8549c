$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The versions of the Keystone API.
@accessor(name: "versions")
resource Versions {}

/// Reads version 3, which this client uses.
@call(method: "GET", path: "/v3")
@returns(type: ApiVersion, at: "version")
operation VersionsGetV3 {}

/// Lists the versions that the cloud serves.
@call(method: "GET", path: "/", flags: ["multipleChoices"])
@lists(of: ApiVersion, at: "versions/values")
operation VersionsList {}

/// A version of the Keystone API.
structure ApiVersion {
    /// Such as `v3.6`.
    id: String

    /// Such as `stable`.
    status: String

    @jsonName("updated")
    updatedAt: Timestamp

    @jsonName("media-types")
    mediaTypes: ApiMediaTypeList

    links: LinkList
}

/// A media type that a version speaks.
structure ApiMediaType {
    type: String

    /// The general type that it is a case of, such as `application/json`.
    base: String
}

list ApiMediaTypeList {
    member: ApiMediaType
}

$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The optional parts of Cinder that the cloud has.
@accessor(name: "extensions", parent: Cinder)
resource CinderExtensions {}

/// Lists the extensions.
@call(method: "GET", path: "/v2/{project_id}/extensions")
@lists(of: ApiExtension, at: "extensions")
operation CinderExtensionsList {}

/// An optional part of Cinder.
structure ApiExtension {
    name: String

    /// The prefix or key under which it appears in the API.
    alias: String

    description: String
    namespace: String

    @jsonName("updated")
    updatedAt: Timestamp

    links: LinkList
}

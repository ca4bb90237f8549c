$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The services in the cloud's catalog.
@accessor(name: "services")
resource Services {}

/// Reads a service, without its endpoints.
@call(method: "GET", path: "/v3/services/{service_id}")
@returns(type: CatalogService, at: "service")
operation ServicesGet {}

/// Lists the services, without their endpoints.
@call(method: "GET", path: "/v3/services")
@lists(of: CatalogService, at: "services")
operation ServicesList {
    input: ServiceFilter
}

/// Lists the services with their endpoints, as the catalog of the caller's token has them.
@call(method: "GET", path: "/v3/auth/catalog")
@lists(of: CatalogService, at: "catalog")
operation ServicesListCatalog {}

/// A service, or one version of its API.
structure CatalogService {
    id: String
    name: String

    /// What clients look it up by, such as `compute` or `ecsv1.1`.
    type: String

    description: String
    enabled: Boolean

    /// Only a catalog has them.
    endpoints: EndpointList

    links: Links
}

list CatalogServiceList {
    member: CatalogService
}

/// Narrows a list of services.
structure ServiceFilter {
    type: String
}

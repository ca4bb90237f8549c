$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The addresses of the services in the cloud's catalog.
@accessor(name: "endpoints")
resource Endpoints {}

/// Reads an endpoint.
@call(method: "GET", path: "/v3/endpoints/{endpoint_id}")
@returns(type: Endpoint, at: "endpoint")
operation EndpointsGet {}

/// Lists the endpoints of all services and regions.
@call(method: "GET", path: "/v3/endpoints")
@lists(of: Endpoint, at: "endpoints")
operation EndpointsList {
    input: EndpointFilter
}

/// A service's address in one region.
structure Endpoint {
    id: String
    serviceId: String

    /// Outside a catalog, it can hold `$(tenant_id)s` in place of a project's id.
    url: String

    /// For a global service, `*` or absent.
    regionId: String

    /// Keystone's older name for `regionId`.
    region: String

    @jsonName("interface")
    visibility: EndpointVisibility

    enabled: Boolean
    links: Links
}

list EndpointList {
    member: Endpoint
}

/// Whom an endpoint is for; Keystone calls this its interface.
enum EndpointVisibility {
    PUBLIC = "public"
    INTERNAL = "internal"
    ADMIN = "admin"
}

/// Narrows a list of endpoints.
structure EndpointFilter {
    serviceId: String

    @jsonName("interface")
    visibility: EndpointVisibility
}

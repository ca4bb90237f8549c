$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#IntegerList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The sizes that dedicated load balancers come in.
@accessor(name: "flavors")
resource Flavors {}

/// Reads a flavor.
@call(method: "GET", path: "/v3/{project_id}/elb/flavors/{flavor_id}")
@returns(type: Flavor, at: "flavor")
operation FlavorsGet {}

/// Lists the flavors that the project can use in this region.
@call(method: "GET", path: "/v3/{project_id}/elb/flavors")
@lists(of: Flavor, at: "flavors", style: "marker", max: 2000, next: "page_info/next_marker")
operation FlavorsList {
    input: FlavorFilter
}

/// A size of dedicated load balancer.
structure Flavor with [Owned] {
    name: String
    type: FlavorType

    @jsonName("info")
    capacity: FlavorCapacity

    /// Whether every account is offered it.
    shared: Boolean

    @jsonName("flavor_sold_out")
    soldOut: Boolean

    /// `center`, or the name of an edge site.
    publicBorderGroup: String

    /// The kind of site: 0 for central, 21 for a HomeZone, 41 for an edge site on a customer's premises.
    category: Integer
}

/// The most that a flavor can carry.
structure FlavorCapacity {
    @jsonName("connection")
    connections: Integer

    @jsonName("cps")
    newConnectionsPerSecond: Integer

    @jsonName("tls_connection")
    tlsConnections: Integer

    @jsonName("tls_cps")
    newTlsConnectionsPerSecond: Integer

    @jsonName("https_cps")
    newHttpsConnectionsPerSecond: Integer

    @jsonName("qps")
    requestsPerSecond: Integer

    @jsonName("bandwidth")
    bandwidthKbps: Integer

    /// The LCUs, in which the cloud measures and bills load balancers.
    @jsonName("lcu")
    capacityUnits: Integer
}

/// The traffic that a flavor is for, and whether its size is fixed.
enum FlavorType {
    /// A fixed size for TCP, UDP and TLS.
    L4

    /// A fixed size for HTTP, HTTPS and QUIC.
    L7

    /// The upper limit of a load balancer that grows with its traffic.
    L4_ELASTIC_MAX = "L4_elastic_max"

    /// The upper limit of a load balancer that grows with its traffic.
    L7_ELASTIC_MAX = "L7_elastic_max"

    /// A lower limit, which the cloud no longer uses.
    L4_ELASTIC = "L4_elastic"

    /// A lower limit, which the cloud no longer uses.
    L7_ELASTIC = "L7_elastic"

    GATEWAY = "gwlb"
    GATEWAY_ELASTIC_MAX = "gwlb_elastic_max"
}

list FlavorTypeList {
    member: FlavorType
}

/// Narrows a list of flavors. A list matches any of its values.
structure FlavorFilter {
    @jsonName("id")
    ids: StringList

    @jsonName("name")
    names: StringList

    @jsonName("type")
    types: FlavorTypeList

    shared: Boolean

    @jsonName("flavor_sold_out")
    soldOut: Boolean

    @jsonName("public_border_group")
    publicBorderGroups: StringList

    @jsonName("category")
    categories: IntegerList

    /// Lists every elastic upper limit, not only the largest of each type.
    @jsonName("list_all")
    includeAllElastic: Boolean
}

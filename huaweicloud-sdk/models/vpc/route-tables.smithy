$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#wrapped

/// The routes of subnets. Every VPC has a default table, which serves the subnets that have no other.
@accessor(name: "routeTables")
resource RouteTables {}

/// Creates a route table with 5 routes at most.
@call(method: "POST", path: "/v1/{project_id}/routetables", envelope: "routetable")
@returns(type: RouteTable, at: "routetable")
@behind("create")
operation RouteTablesSendCreate {
    input: CreateRouteTableRequest
}

/// Reads a route table with its routes.
@call(method: "GET", path: "/v1/{project_id}/routetables/{route_table_id}")
@returns(type: RouteTable, at: "routetable|")
operation RouteTablesGet {}

/// Lists the project's route tables, without their routes.
@call(method: "GET", path: "/v1/{project_id}/routetables")
@lists(of: RouteTable, at: "routetables", style: "marker", max: 2000)
operation RouteTablesList {
    input: RouteTableFilter
}

/// Changes a route table, and adds, replaces or removes routes.
@call(
    method: "PUT"
    path: "/v1/{project_id}/routetables/{route_table_id}"
    envelope: "routetable"
    flags: ["notRepeatable"]
)
@returns(type: RouteTable, at: "routetable")
operation RouteTablesUpdate {
    input: UpdateRouteTableRequest
}

/// Deletes a route table that has no subnets and is not the default one.
@call(method: "DELETE", path: "/v1/{project_id}/routetables/{route_table_id}")
operation RouteTablesDelete {}

/// Adds routes to a table.
@call(
    method: "PUT"
    path: "/v1/{project_id}/routetables/{route_table_id}"
    envelope: "routetable/routes"
    flags: ["notRepeatable"]
)
@returns(type: RouteTable, at: "routetable")
operation RouteTablesAddRoutes {
    input := {
        @argument
        @singular("route")
        @jsonName("add")
        routes: RouteTableRouteList
    }
}

/// Removes the routes to these ranges from a table.
@call(
    method: "PUT"
    path: "/v1/{project_id}/routetables/{route_table_id}"
    envelope: "routetable/routes"
    flags: ["notRepeatable"]
)
@returns(type: RouteTable, at: "routetable")
operation RouteTablesRemoveRoutes {
    input := {
        @argument
        @singular("destination")
        @jsonName("del")
        @wrapped("destination")
        destinations: StringList
    }
}

/// Makes subnets use this table in place of the one that they have.
@call(method: "POST", path: "/v1/{project_id}/routetables/{route_table_id}/action", envelope: "routetable/subnets")
@returns(type: RouteTable, at: "routetable")
operation RouteTablesAssociate {
    input := {
        @argument
        @singular("subnetId")
        @jsonName("associate")
        subnetIds: StringList
    }
}

/// Returns subnets from this table to the VPC's default one.
@call(method: "POST", path: "/v1/{project_id}/routetables/{route_table_id}/action", envelope: "routetable/subnets")
@returns(type: RouteTable, at: "routetable")
operation RouteTablesDisassociate {
    input := {
        @argument
        @singular("subnetId")
        @jsonName("disassociate")
        subnetIds: StringList
    }
}

/// The routes of some of a VPC's subnets.
structure RouteTable with [Owned] {
    id: String
    name: String
    description: String
    vpcId: String

    /// Whether it is the one that came with the VPC.
    @jsonName("default")
    defaultTable: Boolean

    /// Empty in the items of `list()`, where the cloud leaves them out.
    routes: RouteTableRouteList

    @jsonName("subnets")
    @wrapped("id")
    subnetIds: StringList
}

/// Sends the traffic for a range to a server, a gateway or a connection.
structure RouteTableRoute {
    /// The range, such as `0.0.0.0/0`.
    @required
    destination: String

    @required
    type: NextHopType

    /// The id of what `type` names; for a virtual IP, its address.
    @required
    @jsonName("nexthop")
    nextHop: String

    description: String

    /// In replies: whether the cloud made the route itself.
    system: Boolean
}

list RouteTableRouteList {
    member: RouteTableRoute
}

/// Names a route by its destination. The other values need not be given.
structure RouteRef {
    @required
    destination: String

    type: NextHopType

    @jsonName("nexthop")
    nextHop: String

    description: String
}

list RouteRefList {
    member: RouteRef
}

/// What a route leads to.
enum NextHopType {
    /// The VPC itself, in the routes that the cloud makes.
    LOCAL = "local"

    SERVER = "ecs"
    NETWORK_INTERFACE = "eni"
    VIRTUAL_IP = "vip"
    NAT_GATEWAY = "nat"
    PEERING = "peering"
    VPN = "vpn"
    DIRECT_CONNECT = "dc"
    CLOUD_CONNECT = "cc"
    VPC_ENDPOINT = "egw"
}

/// A route table to create.
structure CreateRouteTableRequest {
    @required
    vpcId: String

    name: String
    description: String

    /// Up to 200. The cloud takes 5 with the table, so the rest go in a second call.
    routes: RouteTableRouteList
}

/// Changes to a route table.
structure UpdateRouteTableRequest {
    name: String
    description: String
    routes: RouteChangesSpec
}

/// Changes to the routes of a table. The others stay.
structure RouteChangesSpec {
    @jsonName("add")
    newRoutes: RouteTableRouteList

    /// Each replaces the route with the same destination.
    @jsonName("mod")
    changedRoutes: RouteTableRouteList

    @jsonName("del")
    removedRoutes: RouteRefList
}

/// Narrows a list of route tables.
structure RouteTableFilter {
    id: String
    vpcId: String
    subnetId: String
}

$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#untilReady

/// Routers, which join subnets. Each VPC is one, under the same id.
@accessor(name: "routers", parent: Neutron)
resource NeutronRouters {}

/// Creates a router.
@call(method: "POST", path: "/v2.0/routers", envelope: "router")
@returns(type: NeutronRouter, at: "router")
@untilReady
operation NeutronRoutersCreate {
    input: NeutronCreateRouterRequest
}

/// Reads a router.
@call(method: "GET", path: "/v2.0/routers/{router_id}")
@returns(type: NeutronRouter, at: "router")
operation NeutronRoutersGet {}

/// Lists the project's routers.
@call(method: "GET", path: "/v2.0/routers")
@lists(of: NeutronRouter, at: "routers", style: "marker", max: 2000, next: "routers_links")
operation NeutronRoutersList {
    input: NeutronRouterFilter
}

/// Changes a router.
@call(method: "PUT", path: "/v2.0/routers/{router_id}", envelope: "router")
@returns(type: NeutronRouter, at: "router")
operation NeutronRoutersUpdate {
    input: NeutronUpdateRouterRequest
}

/// Deletes a router that has no interfaces.
@call(method: "DELETE", path: "/v2.0/routers/{router_id}")
operation NeutronRoutersDelete {}

/// Sets a router's administrative state to up.
@call(method: "PUT", path: "/v2.0/routers/{router_id}", fixed: { router: { admin_state_up: true } })
@returns(type: NeutronRouter, at: "router")
operation NeutronRoutersEnable {}

/// Sets a router's administrative state to down. Huawei documents only up, so the cloud may refuse.
@call(method: "PUT", path: "/v2.0/routers/{router_id}", fixed: { router: { admin_state_up: false } })
@returns(type: NeutronRouter, at: "router")
operation NeutronRoutersDisable {}

/// Gives a router an interface at the gateway address of a Neutron subnet.
@call(method: "PUT", path: "/v2.0/routers/{router_id}/add_router_interface", flags: ["notRepeatable"])
@returns(type: NeutronRouterInterface)
operation NeutronRoutersAttachSubnet {
    input: SubnetArgument
}

/// Makes a port with one address an interface of a router.
@call(method: "PUT", path: "/v2.0/routers/{router_id}/add_router_interface", flags: ["notRepeatable"])
@returns(type: NeutronRouterInterface)
operation NeutronRoutersAttachPort {
    input: PortArgument
}

/// Removes a router's interface in a Neutron subnet, and deletes its port.
@call(method: "PUT", path: "/v2.0/routers/{router_id}/remove_router_interface", flags: ["notRepeatable"])
@returns(type: NeutronRouterInterface)
operation NeutronRoutersDetachSubnet {
    input: SubnetArgument
}

/// Removes the interface that has this port, and deletes the port.
@call(method: "PUT", path: "/v2.0/routers/{router_id}/remove_router_interface", flags: ["notRepeatable"])
@returns(type: NeutronRouterInterface)
operation NeutronRoutersDetachPort {
    input: PortArgument
}

/// The input of calls that name one subnet.
structure SubnetArgument {
    @argument
    subnetId: String
}

@mixin
structure RouterProperties {
    name: String

    /// Huawei documents only true.
    @jsonName("admin_state_up")
    enabled: Boolean

    @jsonName("external_gateway_info")
    externalGateway: ExternalGateway
}

/// A router.
structure NeutronRouter with [RouterProperties, Owned] {
    id: String
    status: NeutronStatus
    routes: RouteList

    /// Whether it runs on every host instead of on one.
    distributed: Boolean
}

/// A router's way to the internet.
structure ExternalGateway {
    /// The external network.
    networkId: String

    /// Whether ports without a floating IP can go out through it.
    @jsonName("enable_snat")
    snatEnabled: Boolean
}

/// A router's port in a subnet.
structure NeutronRouterInterface {
    @jsonName("id")
    routerId: String

    subnetId: String
    portId: String

    @alias(["tenant_id"])
    projectId: String
}

/// A router to create.
structure NeutronCreateRouterRequest with [RouterProperties] {}

/// Changes to a router.
structure NeutronUpdateRouterRequest with [RouterProperties] {
    /// Replaces its routes.
    routes: RouteList
}

/// Narrows a list of routers.
structure NeutronRouterFilter with [NeutronSelection] {
    status: NeutronStatus

    @jsonName("admin_state_up")
    enabled: Boolean
}

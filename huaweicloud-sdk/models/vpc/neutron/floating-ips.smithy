$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#findBy
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Public IPs through Neutron, which knows nothing of their bandwidth.
@accessor(name: "floatingIps", parent: Neutron)
resource NeutronFloatingIps {}

/// Allocates an address, which is billed from now on.
@call(method: "POST", path: "/v2.0/floatingips", envelope: "floatingip")
@returns(type: NeutronFloatingIp, at: "floatingip")
operation NeutronFloatingIpsCreate {
    input: NeutronCreateFloatingIpRequest
}

/// Reads a floating IP.
@call(method: "GET", path: "/v2.0/floatingips/{floating_ip_id}")
@returns(type: NeutronFloatingIp, at: "floatingip")
operation NeutronFloatingIpsGet {}

/// Lists the project's floating IPs.
@call(method: "GET", path: "/v2.0/floatingips")
@lists(of: NeutronFloatingIp, at: "floatingips", style: "marker", max: 2000, next: "floatingips_links")
operation NeutronFloatingIpsList {
    input: NeutronFloatingIpFilter
}

/// Releases an address.
@call(method: "DELETE", path: "/v2.0/floatingips/{floating_ip_id}")
operation NeutronFloatingIpsDelete with [PublicIpRelease] {}

/// Leads the address to a port.
@call(method: "PUT", path: "/v2.0/floatingips/{floating_ip_id}", envelope: "floatingip")
@returns(type: NeutronFloatingIp, at: "floatingip")
operation NeutronFloatingIpsAssociate with [PublicIpChange] {
    input: PortArgument
}

/// Takes the address from its port. It stays allocated, and billed.
@call(method: "PUT", path: "/v2.0/floatingips/{floating_ip_id}", fixed: { floatingip: { port_id: null } })
@returns(type: NeutronFloatingIp, at: "floatingip")
operation NeutronFloatingIpsDisassociate with [PublicIpChange] {}

/// A public IP, as Neutron shows it.
structure NeutronFloatingIp with [Owned] {
    id: String

    /// The address on the internet.
    @jsonName("floating_ip_address")
    @findBy
    address: String

    status: NeutronStatus

    /// The external network that it comes from.
    @jsonName("floating_network_id")
    networkId: String

    /// The port that it leads to, if any.
    portId: String

    /// The address of that port.
    fixedIpAddress: String

    routerId: String
    dnsName: String
    dnsDomain: String
}

/// A floating IP to allocate.
structure NeutronCreateFloatingIpRequest {
    /// The external network, which `networks().list(f -> f.external(true))` gives.
    @required
    @jsonName("floating_network_id")
    networkId: String

    /// A particular address to ask for. The cloud picks one if left out.
    @jsonName("floating_ip_address")
    address: String

    /// A port to associate it with at once.
    portId: String

    /// Which of that port's addresses it leads to.
    fixedIpAddress: String
}

/// Narrows a list of floating IPs.
structure NeutronFloatingIpFilter with [NeutronSelection] {
    @jsonName("floating_ip_address")
    address: String

    @jsonName("floating_network_id")
    networkId: String

    portId: String
    fixedIpAddress: String
    routerId: String
}

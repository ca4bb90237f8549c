$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The address ranges of networks. Their ids are the `neutronSubnetId()` of a `Subnet`.
@accessor(name: "subnets", parent: Neutron)
resource NeutronSubnets {}

/// Gives a network an address range.
@call(method: "POST", path: "/v2.0/subnets", envelope: "subnet")
@returns(type: NeutronSubnet, at: "subnet")
operation NeutronSubnetsCreate {
    input: NeutronCreateSubnetRequest
}

/// Reads a subnet.
@call(method: "GET", path: "/v2.0/subnets/{subnet_id}")
@returns(type: NeutronSubnet, at: "subnet")
operation NeutronSubnetsGet {}

/// Lists the project's subnets.
@call(method: "GET", path: "/v2.0/subnets")
@lists(of: NeutronSubnet, at: "subnets", style: "marker", max: 2000, next: "subnets_links")
operation NeutronSubnetsList {
    input: NeutronSubnetFilter
}

/// Changes a subnet.
@call(method: "PUT", path: "/v2.0/subnets/{subnet_id}", envelope: "subnet")
@returns(type: NeutronSubnet, at: "subnet")
operation NeutronSubnetsUpdate {
    input: NeutronUpdateSubnetRequest
}

/// Deletes a subnet whose addresses are all free.
@call(method: "DELETE", path: "/v2.0/subnets/{subnet_id}")
operation NeutronSubnetsDelete with [SubnetDeletion] {}

@mixin
structure NeutronSubnetProperties {
    name: String
    gatewayIp: String

    @jsonName("enable_dhcp")
    dhcpEnabled: Boolean

    @jsonName("dns_nameservers")
    dnsServers: StringList

    /// The parts of the range from which ports get addresses.
    allocationPools: AllocationPoolList

    /// Routes that DHCP hands out.
    hostRoutes: RouteList
}

@mixin
structure NeutronSubnetRange {
    @required
    networkId: String

    /// The range, such as `10.0.1.0/24`.
    @required
    cidr: String

    /// 4 by default.
    ipVersion: IpVersion

    /// How ports get their IPv6 addresses.
    ipv6AddressMode: Ipv6Mode

    /// What the router advertises.
    ipv6RaMode: Ipv6Mode
}

/// An address range of a network.
structure NeutronSubnet with [NeutronSubnetProperties, NeutronSubnetRange, Owned] {
    id: String

    /// The pool that its range was taken from.
    @jsonName("subnetpool_id")
    subnetPoolId: String

    description: String
}

/// A span of addresses, both ends included.
structure AllocationPool {
    start: String
    end: String
}

list AllocationPoolList {
    member: AllocationPool
}

/// A way to configure IPv6.
enum Ipv6Mode {
    SLAAC = "slaac"
    DHCPV6_STATEFUL = "dhcpv6-stateful"
    DHCPV6_STATELESS = "dhcpv6-stateless"
}

/// A subnet to create.
structure NeutronCreateSubnetRequest with [NeutronSubnetRange, NeutronSubnetProperties] {}

/// Changes to a subnet. A list replaces the one that the subnet has.
structure NeutronUpdateSubnetRequest with [NeutronSubnetProperties] {}

/// Narrows a list of subnets.
structure NeutronSubnetFilter with [NeutronSelection] {
    name: String
    networkId: String
    cidr: String
    gatewayIp: String
    ipVersion: IpVersion

    @jsonName("enable_dhcp")
    dhcpEnabled: Boolean
}

$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#DocumentMap
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#untilReady

/// Network interfaces and virtual IPs: each holds addresses in a subnet.
@accessor(name: "ports")
resource Ports {}

/// Creates a port.
@call(method: "POST", path: "/v1/{project_id}/ports", envelope: "port")
@returns(type: Port, at: "port")
@untilReady
operation PortsCreate {
    input: CreatePortRequest
}

/// Reads a port.
@call(method: "GET", path: "/v1/{project_id}/ports/{port_id}")
@returns(type: Port, at: "port")
operation PortsGet {}

/// Lists the project's ports, those of servers and of the cloud's own gateways included.
@call(method: "GET", path: "/v1/{project_id}/ports")
@lists(of: Port, at: "ports", style: "marker", max: 2000)
operation PortsList {
    input: PortFilter
}

/// Changes a port.
@call(method: "PUT", path: "/v1/{project_id}/ports/{port_id}", envelope: "port")
@returns(type: Port, at: "port")
operation PortsUpdate {
    input: UpdatePortRequest
}

/// Deletes a port. One that belongs to a server or another device goes with that device instead.
@call(method: "DELETE", path: "/v1/{project_id}/ports/{port_id}")
operation PortsDelete with [PortDeletion] {}

@mixin
structure PortProperties {
    name: String

    @jsonName("security_groups")
    securityGroupIds: StringList

    /// Addresses other than its own from which it may send.
    allowedAddressPairs: AddressPairList

    @jsonName("extra_dhcp_opts")
    dhcpOptions: DhcpOptionList
}

@mixin
structure PortCreation with [PortProperties] {
    /// The `id()` of a `Subnet`, which is that of a Neutron network.
    @required
    networkId: String

    /// The cloud picks an address if left out.
    fixedIps: FixedIpList

    /// `neutron:VIP_PORT` makes a virtual IP. No other value can be given.
    deviceOwner: String

    /// The cloud takes only true.
    @jsonName("admin_state_up")
    enabled: Boolean

    /// Whether security groups apply to it. True by default.
    portSecurityEnabled: Boolean

    @jsonName("tenant_id")
    projectId: String
}

@mixin
structure PortSelection {
    name: String
    status: PortStatus

    /// The `id()` of a `Subnet`.
    networkId: String

    macAddress: String

    /// The server, router or other device that has the port.
    deviceId: String

    deviceOwner: String

    @jsonName("admin_state_up")
    enabled: Boolean

    @jsonName("security_groups")
    securityGroupIds: StringList

    /// Conditions such as `ip_address=10.0.1.5`, or `subnet_id=` and the id of a Neutron subnet.
    fixedIps: StringList
}

/// A network interface or a virtual IP.
structure Port with [PortProperties, Owned] {
    id: String
    status: PortStatus

    /// The `id()` of its `Subnet`, which is that of a Neutron network.
    networkId: String

    macAddress: String
    fixedIps: FixedIpList

    /// The server, router or other device that has it; empty if none does.
    deviceId: String

    /// The kind of that device, such as `network:dhcp`, or `compute:` and a zone.
    deviceOwner: String

    /// The instance of another service, such as RDS, that has it.
    instanceId: String

    /// The service of that instance.
    instanceType: String

    @jsonName("admin_state_up")
    enabled: Boolean

    /// Whether security groups apply to it.
    portSecurityEnabled: Boolean

    /// The private host name of a primary interface.
    dnsName: String

    @jsonName("dns_assignment")
    dnsAssignments: DnsAssignmentList

    @jsonName("zone_id")
    availabilityZone: String

    /// Whether it is an Elastic Fabric Interface, which can do RDMA.
    @jsonName("enable_efi")
    efiEnabled: Boolean

    /// The shared bandwidth that connects its IPv6 address to the internet.
    ipv6BandwidthId: String

    /// `normal` for a software switch, `direct` for hardware passed through.
    @jsonName("binding:vnic_type")
    vnicType: String

    /// The kind of virtual interface, such as `ovs`.
    @jsonName("binding:vif_type")
    vifType: String

    @jsonName("binding:vif_details")
    vifDetails: VifDetails

    @jsonName("binding:host_id")
    hostId: String

    /// Settings for the host's network driver.
    @jsonName("binding:profile")
    bindingProfile: DocumentMap
}

/// The state of a port.
enum PortStatus {
    @pending
    BUILD

    ACTIVE

    /// Not attached to anything that runs. A virtual IP always is.
    DOWN

    @failed
    ERROR
}

/// An address of a port.
structure FixedIp {
    ipAddress: String

    /// The `neutronSubnetId()` of a `Subnet`, not its `id()`.
    @jsonName("subnet_id")
    neutronSubnetId: String
}

list FixedIpList {
    member: FixedIp
}

/// A further source address that a port may use.
structure AddressPair {
    /// An address or a range. `1.1.1.1/0` turns the check of addresses off; `0.0.0.0/0` is refused.
    ipAddress: String

    /// The port's own by default.
    macAddress: String
}

list AddressPairList {
    member: AddressPair
}

/// The private DNS name of one of a port's addresses.
structure DnsAssignment {
    hostname: String
    ipAddress: String

    /// The fully qualified name.
    fqdn: String
}

list DnsAssignmentList {
    member: DnsAssignment
}

/// How a port is plugged into its host.
structure VifDetails {
    /// Whether it is a server's primary interface.
    @jsonName("primary_interface")
    primary: Boolean

    /// Whether the host filters its traffic.
    portFilter: Boolean

    /// Whether a Linux bridge stands between it and Open vSwitch.
    ovsHybridPlug: Boolean

    /// The VLAN of a supplementary interface.
    vlanId: Integer

    /// The port that carries a supplementary interface.
    parentId: String

    /// The device that has that port.
    parentDeviceId: String
}

/// A port to create.
structure CreatePortRequest with [PortCreation] {}

/// Changes to a port. A list replaces the one that the port has.
structure UpdatePortRequest with [PortProperties] {}

/// Narrows a list of ports.
structure PortFilter with [PortSelection, EnterpriseProjectScope] {
    @jsonName("id")
    ids: StringList

    @jsonName("enable_efi")
    efiEnabled: Boolean
}

@mixin
@errorRules([
    // A device has the port. The status is 400, and the code also stands for a bad parameter.
    { means: "conflict", codes: ["VPC.2500"], text: "device_owner is not empty" }
])
operation PortDeletion {}

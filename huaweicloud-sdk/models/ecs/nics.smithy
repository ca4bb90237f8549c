$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#wrapped

/// The network interfaces of servers. Each is a VPC port, and goes by that port's id.
@accessor(name: "nics")
resource Nics {}

/// Adds network interfaces to a server. The job returns their ids.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/nics")
@job(entity: "nic_id", many: true)
operation NicsAttach {
    input: AttachNicsRequest
}

/// Lists a server's network interfaces.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/os-interface")
@lists(of: Nic, at: "interfaceAttachments")
// The server is gone, so its ports cannot be looked up.
@errorRules([
    { means: "absent", statuses: [400], codes: ["Ecs.0307"] }
])
operation NicsList {}

/// Moves a network interface to another address or subnet of its VPC.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/os-interface/{nic_id}/change-network-interface")
@returns(type: NicAddress)
operation NicsChangeAddress {
    input: ChangeNicAddressRequest
}

/// Sets whether a network interface's port is deleted when it leaves its server.
@call(
    method: "PUT"
    path: "/v1/{project_id}/cloudservers/{server_id}/os-interface/{nic_id}"
    envelope: "interface_attachment"
)
operation NicsSetDeleteOnTermination {
    input := {
        @argument
        deleteOnTermination: Boolean
    }
}

/// Removes network interfaces from a server. The primary one cannot be removed.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/nics/delete")
@job
operation NicsDetach {
    input := {
        @argument
        @singular("nicId")
        @jsonName("nics")
        @wrapped("id")
        nicIds: StringList
    }
}

/// Binds a virtual IP to a network interface, creating the address if need be. Returns the interface's id.
@call(method: "PUT", path: "/v1/{project_id}/cloudservers/nics/{nic_id}", envelope: "nic")
@returns(type: String, at: "port_id")
operation NicsAssociateVirtualIp {
    input: AssociateVirtualIpRequest
}

/// Unbinds a network interface's virtual IP. Returns the interface's id.
@call(
    method: "PUT"
    path: "/v1/{project_id}/cloudservers/nics/{nic_id}"
    envelope: "nic"
    fixed: { nic: { subnet_id: "", ip_address: "" } }
)
@returns(type: String, at: "port_id")
operation NicsDisassociateVirtualIp {
    input: DisassociateVirtualIpOptions
}

/// Reads how many more network interfaces a server can take.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/os-interface_extension")
@returns(type: NicCapacity, at: "attachableQuantity")
operation NicsGetCapacity {}

/// A network interface. Nova gives only its id, status and addresses.
structure Nic {
    @jsonName("port_id")
    id: String

    @jsonName("port_state")
    status: NicStatus

    /// The id by which the VPC service knows its subnet.
    @jsonName("net_id")
    networkId: String

    fixedIps: FixedIpList

    @jsonName("mac_addr")
    macAddress: String

    /// Whether its port is deleted when it leaves the server.
    deleteOnTermination: Boolean

    /// Whether its port outlives the server.
    preserveOnDelete: Boolean

    /// Such as `virtio`.
    driverMode: String

    @jsonName("min_rate")
    assuredBandwidthMbps: Integer

    @jsonName("multiqueue_num")
    queueCount: Integer

    pciAddress: String
}

list NicList {
    member: Nic
}

/// The state of a network interface.
enum NicStatus {
    BUILD
    ACTIVE
    DOWN

    @failed
    ERROR
}

/// A private address of a network interface.
structure FixedIp {
    ipAddress: String

    /// Neutron's id for the subnet.
    subnetId: String
}

list FixedIpList {
    member: FixedIp
}

/// How many more devices can be attached to a server, and the network interfaces that it has.
structure NicCapacity with [FreeSlots] {
    /// Elastic fabric interfaces.
    @jsonName("free_efi_nic")
    freeEfiNics: Integer

    @beside
    @jsonName("interfaceAttachments")
    nics: NicList
}

/// Network interfaces to add to a server.
structure AttachNicsRequest {
    @required
    nics: AttachNicSpecList
}

/// A network interface to add to a server.
structure AttachNicSpec with [NewNic] {
    @jsonName("security_groups")
    @wrapped("id")
    securityGroupIds: StringList
}

list AttachNicSpecList {
    member: AttachNicSpec
}

/// A network interface's new place.
structure ChangeNicAddressRequest {
    subnetId: String
    ipAddress: String
    ipv6Address: String
}

/// Where a network interface is after a move.
structure NicAddress {
    id: String
    subnetId: String
    ipAddress: String
    ipv6Address: String
}

@mixin
structure VirtualIpBinding {
    /// Also keeps the interface's addresses in the virtual IP's allowed address pairs.
    reverseBinding: Boolean
}

/// A virtual IP to bind.
structure AssociateVirtualIpRequest with [VirtualIpBinding] {
    @required
    subnetId: String

    @required
    ipAddress: String
}

/// How to unbind a virtual IP.
structure DisassociateVirtualIpOptions with [VirtualIpBinding] {}

$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#wrapped

/// The network interfaces of servers, through Nova. Each is a VPC port, and goes by that port's id.
@accessor(name: "nics", parent: Nova, without: ["find"])
resource NovaNics {}

/// Adds a network interface to a server.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/os-interface", envelope: "interfaceAttachment")
@returns(type: Nic, at: "interfaceAttachment")
operation NovaNicsAttach {
    input: NovaAttachNicRequest
}

/// Reads a network interface.
@call(method: "GET", path: "/v2.1/{project_id}/servers/{server_id}/os-interface/{nic_id}")
@returns(type: Nic, at: "interfaceAttachment")
operation NovaNicsGet {}

/// Lists a server's network interfaces.
@call(method: "GET", path: "/v2.1/{project_id}/servers/{server_id}/os-interface")
@lists(of: Nic, at: "interfaceAttachments")
operation NovaNicsList {}

/// Removes a network interface from a server. The primary one cannot be removed.
@call(method: "DELETE", path: "/v2.1/{project_id}/servers/{server_id}/os-interface/{nic_id}", flags: ["notRepeatable"])
operation NovaNicsDetach {}

/// A network interface to add. Give `networkId` or `portId`.
structure NovaAttachNicRequest {
    /// The id by which the VPC service knows the subnet.
    @jsonName("net_id")
    networkId: String

    /// An existing port to use.
    portId: String

    /// Only with `networkId`, and only the first counts. A free one is picked by default.
    @jsonName("fixed_ips")
    @wrapped("ip_address")
    ipAddresses: StringList
}

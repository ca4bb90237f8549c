$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#findBy
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Addresses that are taken in a subnet.
@accessor(name: "privateIps")
@errorRules([
    // The address that was asked for is taken. The status can be 500.
    { means: "conflict", codes: ["VPC.0701"] }
])
resource PrivateIps {}

/// Reserves an address.
@call(method: "POST", path: "/v1/{project_id}/privateips", envelope: "privateips/[]")
@returns(type: PrivateIp, at: "privateips/[]")
operation PrivateIpsCreate {
    input: CreatePrivateIpRequest
}

/// Reserves several addresses.
@call(method: "POST", path: "/v1/{project_id}/privateips")
@returns(type: PrivateIpList, at: "privateips")
operation PrivateIpsCreateAll {
    input := {
        @argument
        @jsonName("privateips")
        requests: CreatePrivateIpRequestList
    }
}

/// Reads a private IP.
@call(method: "GET", path: "/v1/{project_id}/privateips/{private_ip_id}")
@returns(type: PrivateIp, at: "privateip")
operation PrivateIpsGet {}

/// Lists the addresses that are taken in a subnet.
@call(method: "GET", path: "/v1/{project_id}/subnets/{subnet_id}/privateips")
@lists(of: PrivateIp, at: "privateips", style: "marker", max: 2000)
operation PrivateIpsList {}

/// Releases an address that no device uses.
@call(method: "DELETE", path: "/v1/{project_id}/privateips/{private_ip_id}")
operation PrivateIpsDelete {}

/// An address that is taken in a subnet.
structure PrivateIp {
    id: String

    @jsonName("ip_address")
    @findBy
    address: String

    status: PrivateIpStatus
    subnetId: String

    /// The kind of device that uses it, as on a `Port`; empty if none does.
    deviceOwner: String

    @jsonName("tenant_id")
    projectId: String
}

list PrivateIpList {
    member: PrivateIp
}

/// Whether a private IP is in use.
enum PrivateIpStatus {
    ACTIVE
    DOWN
}

/// An address to reserve.
structure CreatePrivateIpRequest {
    @required
    subnetId: String

    /// The cloud picks a free one if left out.
    @jsonName("ip_address")
    address: String
}

list CreatePrivateIpRequestList {
    member: CreatePrivateIpRequest
}

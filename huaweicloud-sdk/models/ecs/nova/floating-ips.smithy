$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#findBy
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Nova's view of the elastic IPs in the VPC service.
@deprecated(message: "Use `vpc.publicIps()`.")
@accessor(name: "floatingIps", parent: Nova)
resource NovaFloatingIps {}

/// Allocates a floating IP.
@call(method: "POST", path: "/v2.1/{project_id}/os-floating-ips")
@returns(type: NovaFloatingIp, at: "floating_ip")
operation NovaFloatingIpsCreate {
    input: NovaCreateFloatingIpOptions
}

/// Lists the project's floating IPs.
@call(method: "GET", path: "/v2.1/{project_id}/os-floating-ips")
@lists(of: NovaFloatingIp, at: "floating_ips")
operation NovaFloatingIpsList {}

/// Releases a floating IP.
@call(method: "DELETE", path: "/v2.1/{project_id}/os-floating-ips/{floating_ip_id}")
operation NovaFloatingIpsDelete {}

/// Lists the names of the pools that floating IPs come from.
@call(method: "GET", path: "/v2.1/{project_id}/os-floating-ip-pools")
@lists(of: NovaFloatingIpPool, at: "floating_ip_pools")
operation NovaFloatingIpsListPools {}

/// A public address.
structure NovaFloatingIp {
    id: String

    @findBy
    @jsonName("ip")
    ipAddress: String

    pool: String

    /// Absent while it is not bound.
    @jsonName("instance_id")
    serverId: String

    @jsonName("fixed_ip")
    privateIpAddress: String
}

/// A pool of public addresses.
structure NovaFloatingIpPool {
    name: String
}

/// Where a floating IP comes from.
structure NovaCreateFloatingIpOptions {
    /// One of those that `listPools` gives.
    pool: String
}

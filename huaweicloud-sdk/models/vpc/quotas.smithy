$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The project's limits on network resources.
@accessor(name: "quotas")
resource Quotas {}

/// Lists the limits, and how much of each is used.
@call(method: "GET", path: "/v1/{project_id}/quotas")
@lists(of: Quota, at: "quotas/resources")
operation QuotasList {
    input: QuotaFilter
}

/// The limit on one kind of resource.
structure Quota {
    type: QuotaType
    used: Integer

    /// -1 means that there is none.
    @jsonName("quota")
    limit: Integer

    /// The least that the limit can be set to.
    min: Integer
}

/// What a quota counts.
enum QuotaType {
    VPC = "vpc"
    SUBNET = "subnet"
    SECURITY_GROUP = "securityGroup"
    SECURITY_GROUP_RULE = "securityGroupRule"
    PUBLIC_IP = "publicIp"
    SHARED_BANDWIDTH = "shareBandwidth"
    PUBLIC_IPS_PER_SHARED_BANDWIDTH = "shareBandwidthIP"
    PEERING = "vpcPeer"
    ROUTE_TABLES_PER_VPC = "vpcContainRoutetable"
    ROUTES_PER_ROUTE_TABLE = "routetableContainRoutes"

    /// Network ACLs.
    FIREWALL = "firewall"

    VPN = "vpn"
    VPN_GATEWAY = "vpngw"
    LOAD_BALANCER = "loadbalancer"
    LISTENER = "listener"

    /// Lines of Direct Connect.
    PHYSICAL_CONNECTION = "physicalConnect"

    /// Interfaces of Direct Connect.
    VIRTUAL_INTERFACE = "virtualInterface"
}

/// Narrows a list of quotas.
structure QuotaFilter {
    type: QuotaType
}

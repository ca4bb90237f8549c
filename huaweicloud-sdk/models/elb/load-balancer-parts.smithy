$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#equalAcrossServices

/// A public IP that is bound to a load balancer.
structure PublicIpRef {
    @jsonName("publicip_id")
    @alias(["eip_id", "global_eip_id"])
    id: String

    @jsonName("publicip_address")
    @alias(["eip_address", "global_eip_address"])
    address: String

    /// 4 or 6.
    ipVersion: Integer
}

list PublicIpRefList {
    member: PublicIpRef
}

/// A public IP to create with a load balancer.
structure PublicIpSpec {
    /// The kind of line, such as `5_bgp`. It varies by region.
    @required
    @jsonName("network_type")
    type: String

    @required
    bandwidth: BandwidthSpec

    /// 4, the default, or 6.
    ipVersion: Integer

    description: String

    /// `order:product:region:project` if it is pre-paid.
    billingInfo: String
}

/// The bandwidth of a new public IP: the `id` of a shared one, or else a name, size, charge mode and share type.
structure BandwidthSpec {
    id: String
    name: String

    @jsonName("size")
    sizeMbps: Integer

    chargeMode: BandwidthChargeMode
    shareType: BandwidthShareType

    /// `order:product:region:project` if it is pre-paid.
    billingInfo: String
}

/// What a bandwidth is billed by.
@equalAcrossServices
enum BandwidthChargeMode {
    /// Its size.
    BANDWIDTH = "bandwidth"

    /// The data sent.
    TRAFFIC = "traffic"
}

/// Whether a bandwidth serves one public IP or several.
@equalAcrossServices
enum BandwidthShareType {
    DEDICATED = "PER"
    SHARED = "WHOLE"
}

/// The term of a pre-paid load balancer.
structure PrepaidSpec {
    @required
    periodType: PeriodType

    /// 1 to 9 months, or 1 to 3 years.
    @jsonName("period_num")
    periodCount: Integer

    autoRenew: Boolean

    /// Pays the order at once from the account's balance. False by default, which leaves it unpaid.
    autoPay: Boolean
}

/// When a change to a pre-paid load balancer takes effect, and how it is paid.
structure PrepaidChangeSpec {
    changeMode: ChangeMode

    /// The unit of the next term, for `ChangeMode.ON_RENEWAL`.
    periodType: PeriodType

    /// 1 to 9 months, or 1 to 3 years.
    @jsonName("period_num")
    periodCount: Integer

    /// Pays the order at once from the account's balance. False by default, which leaves it unpaid.
    autoPay: Boolean
}

/// The unit of a pre-paid term.
@equalAcrossServices
enum PeriodType {
    MONTH = "month"
    YEAR = "year"
}

/// When a pre-paid load balancer gets its new flavors.
enum ChangeMode {
    IMMEDIATE = "immediate"

    /// When the present term ends. The order buys the next one.
    ON_RENEWAL = "delay"
}

/// What a load balancer is billed by.
enum LoadBalancerChargeMode {
    /// Its fixed flavors.
    FLAVOR = "flavor"

    /// The capacity units that it uses.
    LCU = "lcu"
}

/// The older way to let capacity follow traffic. Elastic flavors replace it.
structure AutoScalingConfig {
    @jsonName("enable")
    enabled: Boolean

    /// The smallest layer 7 flavor to shrink to.
    minL7FlavorId: String
}

/// What happens to traffic while the web application firewall is out of order.
enum WafFailureAction {
    DISCARD = "discard"

    /// It reaches the members unchecked. This is the default.
    FORWARD = "forward"
}

/// The kinds of address in a load balancer's backend subnets.
enum BackendSubnetType {
    IPV4 = "ipv4"
    DUAL_STACK = "dualstack"
}

list BackendSubnetTypeList {
    member: BackendSubnetType
}

/// Whether other accounts can reach a load balancer.
enum ServiceMode {
    /// They cannot.
    LOAD_BALANCER = "lb"

    /// They can, through a VPC endpoint.
    ENDPOINT = "ep"
}

/// Limits that were set on a load balancer's traffic.
structure LoadBalancerLimits {
    l4: ConnectionLimits
    l7: ConnectionLimits
}

/// Limits on connections.
structure ConnectionLimits {
    @jsonName("connection")
    maxConnections: Integer

    @jsonName("cps")
    maxNewConnectionsPerSecond: Integer
}

/// What the PROXY protocol tells members about traffic that came in through an address.
structure ProxyProtocolExtension {
    vipAddress: String
    ipv6VipAddress: String

    @jsonName("extension")
    endpoint: VpcEndpointRef
}

list ProxyProtocolExtensionList {
    member: ProxyProtocolExtension
}

/// A VPC endpoint and the service behind it.
structure VpcEndpointRef {
    @jsonName("ep_id")
    endpointId: String

    @jsonName("ep_service_id")
    endpointServiceId: String
}

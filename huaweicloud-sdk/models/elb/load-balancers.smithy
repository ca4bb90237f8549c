$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#IntegerList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clearable
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#status
use io.hwspring.cloud.traits#untilReady
use io.hwspring.cloud.traits#wrapped

/// Load balancers: the addresses that clients connect to.
@accessor(name: "loadBalancers")
resource LoadBalancers {}

/// Creates a dedicated load balancer, paid by use, and waits the moment until it is `ACTIVE`.
@call(method: "POST", path: "/v3/{project_id}/elb/loadbalancers", envelope: "loadbalancer")
@returns(type: LoadBalancer, at: "loadbalancer")
@untilReady
operation LoadBalancersCreate {
    input: CreateLoadBalancerRequest
}

/// Orders a pre-paid, dedicated load balancer. The job follows the order, which is paid only with `autoPay`.
@call(
    method: "POST"
    path: "/v3/{project_id}/elb/loadbalancers"
    envelope: "loadbalancer"
    defaults: { loadbalancer: { prepaid_options: { auto_pay: false } } }
)
@job(fetch: LoadBalancersGet, idsAt: ["loadbalancer_id"])
operation LoadBalancersCreatePrepaid {
    input: CreatePrepaidLoadBalancerRequest
}

/// Reads a load balancer.
@call(method: "GET", path: "/v3/{project_id}/elb/loadbalancers/{load_balancer_id}")
@returns(type: LoadBalancer, at: "loadbalancer")
operation LoadBalancersGet {}

/// Lists the project's load balancers, dedicated and shared.
@call(method: "GET", path: "/v3/{project_id}/elb/loadbalancers")
@lists(of: LoadBalancer, at: "loadbalancers", style: "marker", max: 2000, next: "page_info/next_marker")
operation LoadBalancersList {
    input: LoadBalancerFilter
}

/// Changes a load balancer. The flavors of a pre-paid one change through `resizePrepaid`.
@call(method: "PUT", path: "/v3/{project_id}/elb/loadbalancers/{load_balancer_id}", envelope: "loadbalancer")
@returns(type: LoadBalancer, at: "loadbalancer")
operation LoadBalancersUpdate {
    input: UpdateLoadBalancerRequest
}

/// Orders other flavors for a pre-paid load balancer. The job follows the order, which is paid only with `autoPay`.
@call(
    method: "PUT"
    path: "/v3/{project_id}/elb/loadbalancers/{load_balancer_id}"
    envelope: "loadbalancer"
    defaults: { loadbalancer: { prepaid_options: { auto_pay: false } } }
    flags: ["notRepeatable"]
)
@job(idsAt: ["loadbalancer_id"])
@behind("resizePrepaid")
operation LoadBalancersOrderResize {
    input: ResizePrepaidLoadBalancerRequest
}

/// Deletes a load balancer that has no listeners or pools left. A pre-paid one is unsubscribed through BSS instead.
/// A public IP that was created with it stays, and is billed.
@call(method: "DELETE", path: "/v3/{project_id}/elb/loadbalancers/{load_balancer_id}")
operation LoadBalancersDelete {}

/// Reads the state of a load balancer with its listeners, policies, pools and members.
@call(method: "GET", path: "/v3/{project_id}/elb/loadbalancers/{load_balancer_id}/statuses")
@returns(type: StatusTree, at: "statuses/loadbalancer")
operation LoadBalancersGetStatusTree {}

/// Reads a load balancer's tags.
@call(method: "GET", path: "/v2.0/{project_id}/loadbalancers/{load_balancer_id}/tags")
@returns(type: Tags, at: "tags")
operation LoadBalancersGetTags {}

/// Adds tags to a load balancer, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/loadbalancers/{load_balancer_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation LoadBalancersAddTags {
    input: TagsToAdd
}

/// Removes tags from a load balancer.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/loadbalancers/{load_balancer_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation LoadBalancersRemoveTags {
    input: TagsToRemove
}

/// Lists the tag keys and values in use on the project's load balancers.
@call(method: "GET", path: "/v2.0/{project_id}/loadbalancers/tags")
@lists(of: TagValues, at: "tags")
operation LoadBalancersListTags {}

@mixin
structure LoadBalancerCapacity {
    /// The flavor for TCP, UDP and TLS listeners. An elastic one is billed by use.
    l4FlavorId: String

    /// The flavor for HTTP, HTTPS and QUIC listeners. An elastic one is billed by use.
    l7FlavorId: String
}

@mixin
structure LoadBalancerProperties with [Named, Enabled, LoadBalancerCapacity, Protected] {
    /// The private IPv4 address that clients connect to.
    vipAddress: String

    ipv6VipAddress: String

    /// The subnets, by their own `id`, from whose addresses it connects to members.
    @jsonName("elb_virsubnet_ids")
    backendSubnetIds: StringList

    /// Whether members may be outside its VPC. Once on, it stays on.
    @jsonName("ip_target_enable")
    ipTargetsEnabled: Boolean

    @jsonName("deletion_protection_enable")
    deletionProtectionEnabled: Boolean

    @jsonName("autoscaling")
    autoScaling: AutoScalingConfig

    /// For a dedicated load balancer, this follows from its flavors.
    chargeMode: LoadBalancerChargeMode

    wafFailureAction: WafFailureAction
}

@mixin
structure LoadBalancerPlacement {
    vpcId: String

    /// Codes from one of the sets that `availabilityZones().list()` gives.
    @jsonName("availability_zone_list")
    availabilityZones: StringList

    /// The subnet of its IPv4 address: that subnet's `neutronSubnetId`, not its `id`.
    @jsonName("vip_subnet_cidr_id")
    neutronSubnetId: String

    /// The subnet of its IPv6 address, by that subnet's own `id`.
    @jsonName("ipv6_vip_virsubnet_id")
    ipv6SubnetId: String

    /// False for a shared load balancer, which most regions create only through `v2()`.
    @jsonName("guaranteed")
    dedicated: Boolean

    /// Always `vlb`.
    provider: String

    enterpriseProjectId: String
    tags: Tags

    /// `order:product:region:project` if it is pre-paid.
    billingInfo: String
}

/// A load balancer, dedicated or shared.
structure LoadBalancer with [Owned, LoadBalancerProperties, LoadBalancerPlacement, Dated] {
    @status
    provisioningStatus: ProvisioningStatus

    operatingStatus: OperatingStatus

    @jsonName("listeners")
    @wrapped("id")
    listenerIds: StringList

    @jsonName("pools")
    @wrapped("id")
    poolIds: StringList

    /// The VPC port that holds `vipAddress`. Bind a public IP to it to open the load balancer to the internet.
    vipPortId: String

    ipv6VipPortId: String

    @jsonName("publicips")
    @alias(["eips"])
    publicIps: PublicIpRefList

    @jsonName("global_eips")
    globalPublicIps: PublicIpRefList

    @jsonName("elb_virsubnet_type")
    backendSubnetType: BackendSubnetType

    /// Why the cloud has frozen it, such as `ARREAR` or `ILLEGAL`.
    @jsonName("frozen_scene")
    @joined(",")
    frozenReasons: StringList

    /// `center`, or the name of an edge site.
    publicBorderGroup: String

    /// The Log Tank Service group that takes its access log.
    logGroupId: String

    /// The log stream within `logGroupId`.
    logTopicId: String

    @jsonName("custom_qos_limit")
    trafficLimits: LoadBalancerLimits

    /// `gateway` for a gateway load balancer, and otherwise absent.
    @jsonName("loadbalancer_type")
    type: String

    @jsonName("gw_flavor_id")
    gatewayFlavorId: String

    /// Reserved by the cloud.
    l4ScaleFlavorId: String

    /// Reserved by the cloud.
    l7ScaleFlavorId: String

    @jsonName("service_lb_mode")
    serviceMode: ServiceMode

    /// The cloud service that owns it, if one does.
    instanceType: String

    /// That service's resource.
    instanceId: String

    proxyProtocolExtensions: ProxyProtocolExtensionList
}

@mixin
structure NewLoadBalancer with [LoadBalancerProperties, LoadBalancerPlacement, InProject] {
    /// An existing public IP to bind. The cloud ignores all but the first.
    @jsonName("publicip_ids")
    publicIpIds: StringList

    /// A public IP to create and bind.
    @jsonName("publicip")
    publicIp: PublicIpSpec

    /// The shared bandwidth that opens its IPv6 address to the internet.
    @jsonName("ipv6_bandwidth")
    @wrapped("id")
    ipv6BandwidthId: String
}

/// A pay-per-use load balancer to create. Give `availabilityZones`, and at least one of `vpcId`, `neutronSubnetId` and
/// `ipv6SubnetId`.
structure CreateLoadBalancerRequest with [NewLoadBalancer] {}

/// A pre-paid load balancer to order. Give `availabilityZones`, and at least one of `vpcId`, `neutronSubnetId` and
/// `ipv6SubnetId`.
structure CreatePrepaidLoadBalancerRequest with [NewLoadBalancer] {
    @required
    @jsonName("prepaid_options")
    prepaid: PrepaidSpec
}

/// Changes to a load balancer. Only a dedicated one can change its addresses and subnets. The cloud refuses a change
/// of both `backendSubnetIds` and `ipTargetsEnabled` in one call.
structure UpdateLoadBalancerRequest with [LoadBalancerProperties] {
    /// Moves its IPv4 address to the subnet with this `neutronSubnetId`. Clearing it gives up the address.
    @jsonName("vip_subnet_cidr_id")
    @clearable
    neutronSubnetId: String

    /// Moves its IPv6 address to the subnet with this `id`. Clearing it gives up the address.
    @jsonName("ipv6_vip_virsubnet_id")
    @clearable
    ipv6SubnetId: String

    /// The shared bandwidth that opens its IPv6 address to the internet.
    @jsonName("ipv6_bandwidth")
    @wrapped("id")
    ipv6BandwidthId: String
}

/// Other flavors for a pre-paid load balancer.
structure ResizePrepaidLoadBalancerRequest with [LoadBalancerCapacity] {
    @jsonName("prepaid_options")
    prepaid: PrepaidChangeSpec
}

/// Narrows a list of load balancers. A list matches any of its values.
structure LoadBalancerFilter with [NamedSelection, Enabled] {
    @jsonName("guaranteed")
    dedicated: Boolean

    @jsonName("provisioning_status")
    provisioningStatuses: ProvisioningStatusList

    @jsonName("operating_status")
    operatingStatuses: OperatingStatusList

    @jsonName("protection_status")
    protectionStatuses: ProtectionStatusList

    @jsonName("vpc_id")
    vpcIds: StringList

    @jsonName("availability_zone_list")
    availabilityZones: StringList

    @jsonName("vip_subnet_cidr_id")
    neutronSubnetIds: StringList

    @jsonName("vip_address")
    vipAddresses: StringList

    @jsonName("vip_port_id")
    vipPortIds: StringList

    @jsonName("ipv6_vip_virsubnet_id")
    ipv6SubnetIds: StringList

    @jsonName("ipv6_vip_address")
    ipv6VipAddresses: StringList

    @jsonName("ipv6_vip_port_id")
    ipv6VipPortIds: StringList

    /// 4 or 6.
    @jsonName("ip_version")
    ipVersions: IntegerList

    @jsonName("elb_virsubnet_type")
    backendSubnetTypes: BackendSubnetTypeList

    /// Such as `publicip_id=…`, `publicip_address=…` or `ip_version=4`.
    @jsonName("publicips")
    publicIpConditions: StringList

    /// As `publicIpConditions`, spelt `eip_id=…` and `eip_address=…`.
    @jsonName("eips")
    eipConditions: StringList

    /// Such as `global_eip_id=…` or `global_eip_address=…`.
    @jsonName("global_eips")
    globalPublicIpConditions: StringList

    /// `enable=true` or `enable=false`.
    @jsonName("autoscaling")
    autoScalingCondition: String

    @jsonName("l4_flavor_id")
    l4FlavorIds: StringList

    @jsonName("l7_flavor_id")
    l7FlavorIds: StringList

    @jsonName("l4_scale_flavor_id")
    l4ScaleFlavorIds: StringList

    @jsonName("l7_scale_flavor_id")
    l7ScaleFlavorIds: StringList

    @jsonName("billing_info")
    billingInfos: StringList

    @jsonName("member_address")
    memberAddresses: StringList

    /// ECS servers that it forwards to.
    @jsonName("member_device_id")
    memberServerIds: StringList

    @jsonName("deletion_protection_enable")
    deletionProtectionEnabled: Boolean

    logGroupId: String
    logTopicId: String

    /// Also lists deleted load balancers that can still be restored.
    includeRecycleBin: Boolean
}

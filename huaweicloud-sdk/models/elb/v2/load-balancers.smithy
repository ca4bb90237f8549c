$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#status
use io.hwspring.cloud.traits#tagForm
use io.hwspring.cloud.traits#untilReady
use io.hwspring.cloud.traits#wrapped

/// Shared load balancers: the addresses that clients connect to.
@accessor(name: "loadBalancers", parent: V2)
resource V2LoadBalancers {}

/// Creates a shared load balancer, paid by use, and waits the moment until it is `ACTIVE`.
@call(method: "POST", path: "/v2/{project_id}/elb/loadbalancers", envelope: "loadbalancer")
@returns(type: V2LoadBalancer, at: "loadbalancer")
@untilReady
operation V2LoadBalancersCreate {
    input: V2CreateLoadBalancerRequest
}

/// Orders a pre-paid, shared load balancer. The job follows the order, which is paid only with `autoPay`.
@call(
    method: "POST"
    path: "/v2/{project_id}/elb/loadbalancers"
    envelope: "loadbalancer"
    defaults: { loadbalancer: { prepaid_options: { auto_pay: false } } }
)
@job(fetch: V2LoadBalancersGet, idsAt: ["loadbalancer_id"])
operation V2LoadBalancersCreatePrepaid {
    input: V2CreatePrepaidLoadBalancerRequest
}

/// Reads a shared load balancer.
@call(method: "GET", path: "/v2/{project_id}/elb/loadbalancers/{load_balancer_id}")
@returns(type: V2LoadBalancer, at: "loadbalancer")
operation V2LoadBalancersGet {}

/// Lists the project's shared load balancers.
@call(method: "GET", path: "/v2/{project_id}/elb/loadbalancers")
@lists(of: V2LoadBalancer, at: "loadbalancers", style: "marker", max: 2000, mayBeIgnored: true)
operation V2LoadBalancersList {
    input: V2LoadBalancerFilter
}

/// Changes a shared load balancer.
@call(method: "PUT", path: "/v2/{project_id}/elb/loadbalancers/{load_balancer_id}", envelope: "loadbalancer")
@returns(type: V2LoadBalancer, at: "loadbalancer")
operation V2LoadBalancersUpdate with [SharedBalancerChange] {
    input: V2UpdateLoadBalancerRequest
}

/// Deletes a load balancer that has no listeners or pools left. A pre-paid one is unsubscribed through BSS instead.
@call(method: "DELETE", path: "/v2/{project_id}/elb/loadbalancers/{load_balancer_id}")
operation V2LoadBalancersDelete with [SharedBalancerChange] {}

/// Reads the state of a load balancer with its listeners, policies, pools and members.
@call(method: "GET", path: "/v2/{project_id}/elb/loadbalancers/{load_balancer_id}/statuses")
@returns(type: StatusTree, at: "statuses/loadbalancer")
operation V2LoadBalancersGetStatusTree {}

@mixin
structure V2LoadBalancerProperties with [Named, AlwaysEnabled, Protected] {}

/// A shared load balancer.
structure V2LoadBalancer with [Owned, V2LoadBalancerProperties] {
    @status
    provisioningStatus: ProvisioningStatus

    operatingStatus: OperatingStatus

    /// The subnet of its address: that subnet's `neutronSubnetId`, not its `id`.
    @jsonName("vip_subnet_id")
    neutronSubnetId: String

    /// The private address that clients connect to.
    vipAddress: String

    /// The VPC port that holds `vipAddress`. Bind a public IP to it to open the load balancer to the internet.
    vipPortId: String

    @jsonName("publicips")
    publicIps: PublicIpRefList

    @jsonName("listeners")
    @wrapped("id")
    listenerIds: StringList

    @jsonName("pools")
    @wrapped("id")
    poolIds: StringList

    /// Always `vlb`.
    provider: String

    /// Absent if it is free of charge.
    chargeMode: LoadBalancerChargeMode

    /// `order:product:region:project` if it is pre-paid.
    billingInfo: String

    /// Why the cloud has frozen it, such as `ARREAR` or `ILLEGAL`.
    @jsonName("frozen_scene")
    @joined(",")
    frozenReasons: StringList

    enterpriseProjectId: String

    @tagForm("=")
    tags: Tags

    createdAt: Timestamp

    @alias(["update_at"])
    updatedAt: Timestamp
}

@mixin
structure V2NewLoadBalancer with [V2LoadBalancerProperties, V2InProject] {
    /// The subnet of its address: that subnet's `neutronSubnetId`, not its `id`.
    @required
    @jsonName("vip_subnet_id")
    neutronSubnetId: String

    /// A free address in the subnet. The cloud picks one by default.
    vipAddress: String

    /// Always `vlb`.
    provider: String

    enterpriseProjectId: String
}

/// A shared, pay-per-use load balancer to create.
structure V2CreateLoadBalancerRequest with [V2NewLoadBalancer] {}

/// A shared, pre-paid load balancer to order.
structure V2CreatePrepaidLoadBalancerRequest with [V2NewLoadBalancer] {
    @required
    @jsonName("prepaid_options")
    prepaid: PrepaidSpec
}

/// Changes to a shared load balancer.
structure V2UpdateLoadBalancerRequest with [V2LoadBalancerProperties] {}

/// Narrows a list of shared load balancers.
structure V2LoadBalancerFilter with [Named, Enabled, V2EnterpriseProjectScope] {
    id: String
    provisioningStatus: ProvisioningStatus
    operatingStatus: OperatingStatus
    vpcId: String

    @jsonName("vip_subnet_id")
    neutronSubnetId: String

    vipAddress: String
    vipPortId: String
    memberAddress: String

    /// An ECS server that it forwards to.
    @jsonName("member_device_id")
    memberServerId: String
}

$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#tagForm
use io.hwspring.cloud.traits#untilReady

/// The parts of a VPC's range in which servers and other resources get their addresses.
@accessor(name: "subnets")
resource Subnets {}

/// Creates a subnet. It waits the moment until the subnet has joined its VPC and is `ACTIVE`. Its servers resolve no
/// names unless the request has name servers, such as those of `getRegionalDns`.
@call(method: "POST", path: "/v1/{project_id}/subnets", envelope: "subnet")
@returns(type: Subnet, at: "subnet")
@untilReady
@errorRules([
    // Its range overlaps that of another subnet.
    { means: "conflict", codes: ["VPC.0204"] }
])
operation SubnetsCreate {
    input: CreateSubnetRequest
}

/// Reads a subnet.
@call(method: "GET", path: "/v1/{project_id}/subnets/{subnet_id}")
@returns(type: Subnet, at: "subnet")
operation SubnetsGet {}

/// Lists the project's subnets. A caller who has rights only through an enterprise project must name the VPC.
@call(method: "GET", path: "/v1/{project_id}/subnets")
@lists(of: Subnet, at: "subnets", style: "marker", max: 2000)
operation SubnetsList {
    input: SubnetFilter
}

/// Changes a subnet. The cloud wants the name even if it stays the same.
@call(method: "PUT", path: "/v1/{project_id}/vpcs/{vpc_id}/subnets/{subnet_id}", envelope: "subnet")
@returns(type: SubnetSummary, at: "subnet")
@errorRules([
    // An earlier change is still under way. The status is 500.
    { means: "busy", codes: ["VPC.0205"] }
])
operation SubnetsUpdate {
    input: UpdateSubnetRequest
}

/// Deletes a subnet. One whose addresses are still in use is a conflict. A deleted server or database can hold its
/// address for a minute or two more.
@call(method: "DELETE", path: "/v1/{project_id}/vpcs/{vpc_id}/subnets/{subnet_id}")
operation SubnetsDelete with [SubnetDeletion] {}

/// Reads a subnet's tags.
@call(method: "GET", path: "/v2.0/{project_id}/subnets/{subnet_id}/tags")
@returns(type: Tags, at: "tags")
operation SubnetsGetTags {}

/// Adds tags to a subnet, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/subnets/{subnet_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation SubnetsAddTags {
    input: TagsToAdd
}

/// Removes tags from a subnet.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/subnets/{subnet_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation SubnetsRemoveTags {
    input: TagsToRemove
}

/// Adds one tag to a subnet.
@call(method: "POST", path: "/v2.0/{project_id}/subnets/{subnet_id}/tags", envelope: "tag", flags: ["repeatable"])
operation SubnetsAddTag {
    input: TagToAdd
}

/// Removes one tag from a subnet. A key that it lacks is "not found".
@call(method: "DELETE", path: "/v2.0/{project_id}/subnets/{subnet_id}/tags/{key}")
operation SubnetsRemoveTag {}

/// Lists the tag keys and values in use on the project's subnets.
@call(method: "GET", path: "/v2.0/{project_id}/subnets/tags")
@lists(of: TagValues, at: "tags")
operation SubnetsListTags {}

@mixin
structure SubnetProperties {
    description: String

    /// Whether it also has an IPv6 range, which the cloud picks.
    @jsonName("ipv6_enable")
    ipv6Enabled: Boolean

    /// True by default.
    @jsonName("dhcp_enable")
    dhcpEnabled: Boolean

    primaryDns: String
    secondaryDns: String

    /// All name servers, the primary and the secondary one included. `subnets().getRegionalDns()` gives the region's own.
    @jsonName("dnsList")
    dnsServers: StringList

    @jsonName("extra_dhcp_opts")
    dhcpOptions: DhcpOptionList

    /// Whether the use of its IPv4 addresses is monitored.
    @jsonName("enable_network_address_usage_metrics")
    addressUsageMetricsEnabled: Boolean
}

/// A part of a VPC's range.
structure Subnet with [SubnetProperties, Owned] {
    /// What ECS, AS and RDS take as a subnet's id. To Neutron and to ports, it is the id of a network.
    id: String

    name: String
    status: SubnetStatus
    vpcId: String

    /// The IPv4 range.
    cidr: String

    gatewayIp: String

    @jsonName("cidr_v6")
    ipv6Cidr: String

    @jsonName("gateway_ip_v6")
    ipv6GatewayIp: String

    availabilityZone: String
    neutronNetworkId: String

    /// The id of its IPv4 range, which load balancers and the fixed IPs of ports take.
    neutronSubnetId: String

    /// The id of its IPv6 range.
    @jsonName("neutron_subnet_id_v6")
    ipv6NeutronSubnetId: String

    /// Where it lies: `center`, or the name of an edge zone.
    scope: String

    /// How many of its IPv4 addresses are free.
    @jsonName("available_ip_address_count")
    availableIpCount: Integer
}

/// The little that the cloud tells of a subnet after changing it.
structure SubnetSummary {
    id: String
    status: SubnetStatus
}

/// The state of a subnet.
enum SubnetStatus {
    /// Not yet part of its VPC. Every subnet starts so.
    @pending
    UNKNOWN

    ACTIVE

    @failed
    DOWN

    @failed
    ERROR
}

/// A subnet to create.
structure CreateSubnetRequest with [SubnetProperties] {
    @required
    vpcId: String

    /// Up to 64 characters.
    @required
    name: String

    /// A range inside the VPC's, no smaller than `/28`.
    @required
    cidr: String

    /// An address in that range, usually the first.
    @required
    gatewayIp: String

    availabilityZone: String

    @tagForm("*")
    tags: Tags
}

/// Changes to a subnet.
structure UpdateSubnetRequest with [SubnetProperties] {
    @required
    name: String
}

/// Narrows a list of subnets.
structure SubnetFilter {
    vpcId: String
}

@mixin
@errorRules([
    // In use by a VPN, a private IP, a server, a route or a load balancer. The status is 500.
    { means: "conflict", codes: ["VPC.0206", "VPC.0208", "VPC.0209", "VPC.0210", "VPC.0211"] }
])
operation SubnetDeletion {}

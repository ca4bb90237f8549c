$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#tagForm

/// Elastic IPs: addresses on the internet that can move between ports.
@accessor(name: "publicIps")
resource PublicIps {}

/// Allocates a pay-per-use address, which is billed from now on. It is ready once its status is `DOWN`, or `ACTIVE` if
/// it was given a port.
@call(method: "POST", path: "/v1/{project_id}/publicips", envelope: "publicip")
@returns(type: PublicIp, at: "publicip")
operation PublicIpsCreate {
    input: CreatePublicIpRequest
}

/// Orders an address by the month or year. The order is paid only if `autoPay` is set.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/publicips"
    envelope: "publicip"
    fixed: { extendParam: { charge_mode: "prePaid" } }
)
@job(fetch: PublicIpsGet, idsAt: ["publicip_id", "publicip/id"])
@behind("createPrepaid")
operation PublicIpsCreateOrder {
    input: CreatePrepaidPublicIpRequest
}

/// Reads a public IP.
@call(method: "GET", path: "/v1/{project_id}/publicips/{public_ip_id}")
@returns(type: PublicIp, at: "publicip")
operation PublicIpsGet {}

/// Lists the project's public IPs.
@call(method: "GET", path: "/v1/{project_id}/publicips")
@lists(of: PublicIp, at: "publicips", style: "marker", max: 2000)
operation PublicIpsList {
    input: PublicIpFilter
}

/// Changes a public IP in one request, in which a name hides the port and an IP version excludes it.
@call(method: "PUT", path: "/v1/{project_id}/publicips/{public_ip_id}", envelope: "publicip")
@returns(type: PublicIp, at: "publicip")
@behind("update")
operation PublicIpsSendUpdate with [PublicIpChange] {
    input: UpdatePublicIpRequest
}

/// Releases a pay-per-use address and its dedicated bandwidth. A pre-paid one is unsubscribed through BSS instead.
@call(method: "DELETE", path: "/v1/{project_id}/publicips/{public_ip_id}")
operation PublicIpsDelete with [PublicIpRelease] {}

/// Leads the address to a port that has no public IP yet.
@call(method: "PUT", path: "/v1/{project_id}/publicips/{public_ip_id}", envelope: "publicip")
@returns(type: PublicIp, at: "publicip")
operation PublicIpsAssociate with [PublicIpChange] {
    input: PortArgument
}

/// Takes the address from its port. It stays allocated, and billed.
@call(method: "PUT", path: "/v1/{project_id}/publicips/{public_ip_id}", fixed: { publicip: { port_id: "" } })
@returns(type: PublicIp, at: "publicip")
operation PublicIpsDisassociate with [PublicIpChange] {}

/// Reads a public IP's tags.
@call(method: "GET", path: "/v2.0/{project_id}/publicips/{public_ip_id}/tags")
@returns(type: Tags, at: "tags")
operation PublicIpsGetTags {}

/// Adds tags to a public IP, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/publicips/{public_ip_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation PublicIpsAddTags {
    input: TagsToAdd
}

/// Removes tags from a public IP.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/publicips/{public_ip_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation PublicIpsRemoveTags {
    input: TagsToRemove
}

/// Adds one tag to a public IP.
@call(method: "POST", path: "/v2.0/{project_id}/publicips/{public_ip_id}/tags", envelope: "tag", flags: ["repeatable"])
operation PublicIpsAddTag {
    input: TagToAdd
}

/// Removes one tag from a public IP. A key that it lacks is "not found".
@call(method: "DELETE", path: "/v2.0/{project_id}/publicips/{public_ip_id}/tags/{key}")
operation PublicIpsRemoveTag {}

/// Lists the tag keys and values in use on the project's public IPs.
@call(method: "GET", path: "/v2.0/{project_id}/publicips/tags")
@lists(of: TagValues, at: "tags")
operation PublicIpsListTags {}

/// The input of calls that name one port.
structure PortArgument {
    @argument
    portId: String
}

/// An elastic IP.
structure PublicIp {
    id: String

    @jsonName("alias")
    name: String

    status: PublicIpStatus
    type: PublicIpType

    /// The IPv4 address on the internet.
    @jsonName("public_ip_address")
    address: String

    @jsonName("public_ipv6_address")
    ipv6Address: String

    ipVersion: IpVersion

    /// The port that it leads to, if any.
    portId: String

    /// The address of that port.
    privateIpAddress: String

    bandwidthId: String
    bandwidthName: String

    @jsonName("bandwidth_size")
    bandwidthSizeMbps: Integer

    bandwidthShareType: BandwidthShareType

    /// The types of shared bandwidth that it can join.
    @jsonName("allow_share_bandwidth_types")
    allowedSharedBandwidthTypes: StringList

    /// Where it meets the internet: `center`, or the name of an edge site.
    publicBorderGroup: String

    /// Filled in for a pre-paid address only.
    @jsonName("profile")
    order: PublicIpOrder

    /// Filled by `get`. A list can leave them out, so use `getTags` for its items.
    @tagForm("=")
    tags: Tags

    enterpriseProjectId: String

    @jsonName("tenant_id")
    projectId: String

    @jsonName("create_time")
    createdAt: Timestamp
}

/// The order by which a pre-paid public IP was bought.
structure PublicIpOrder {
    orderId: String
    productId: String
    regionId: String
    userId: String
}

/// The state of a public IP.
enum PublicIpStatus {
    @pending
    PENDING_CREATE

    /// Still being created.
    @pending
    NOTIFYING

    /// Ready, and associated with nothing.
    DOWN

    @pending
    BINDING

    /// Associated with a port.
    ACTIVE

    /// Associated with a load balancer.
    ELB

    /// Associated with a VPN gateway.
    VPN

    @pending
    PENDING_UPDATE

    PENDING_DELETE

    /// Being released.
    NOTIFY_DELETE

    FROZEN = "FREEZED"

    @failed
    BIND_ERROR

    @failed
    ERROR
}

/// The kind of line behind a public IP. Each region offers only some.
@equalAcrossServices
enum PublicIpType {
    DYNAMIC_BGP = "5_bgp"
    STATIC_BGP = "5_sbgp"
    CHINA_TELECOM = "5_telcom"
    CHINA_UNICOM = "5_union"
    CHINA_MOBILE = "5_chinamobile"
}

@mixin
structure PublicIpCreation {
    @required
    type: PublicIpType

    @required
    @beside
    bandwidth: BandwidthSpec

    /// Up to 64 characters.
    @jsonName("alias")
    name: String

    /// 4 by default.
    ipVersion: IpVersion

    /// A port to associate it with at once.
    portId: String

    @beside
    enterpriseProjectId: String
}

/// A pay-per-use public IP to allocate.
structure CreatePublicIpRequest with [PublicIpCreation] {
    /// A particular address to ask for. The cloud picks one if left out.
    @jsonName("ip_address")
    address: String
}

/// A public IP to order by the month or year.
structure CreatePrepaidPublicIpRequest with [PublicIpCreation] {
    /// Needs a period, unless the address joins a shared bandwidth, with which it then expires.
    @beside
    @jsonName("extendParam")
    prepaid: PrepaidSpec
}

/// The bandwidth of a new public IP: a dedicated one to create, or a shared one to join.
structure BandwidthSpec {
    @required
    shareType: BandwidthShareType

    /// Needed for a dedicated one.
    name: String

    /// Needed for a dedicated one. From 1 to a limit that depends on the region.
    @jsonName("size")
    sizeMbps: Integer

    /// `BANDWIDTH` by default.
    chargeMode: BandwidthChargeMode

    /// The shared one to join.
    @mayBeAbsent
    id: String
}

/// The term of a subscription, and how it is paid.
structure PrepaidSpec {
    periodType: PeriodType

    /// 1 to 9 months, or 1 to 3 years.
    @jsonName("period_num")
    periodCount: Integer

    /// False by default.
    @jsonName("is_auto_renew")
    autoRenew: Boolean

    /// Pays the order from the account's balance at once. False by default.
    @jsonName("is_auto_pay")
    autoPay: Boolean
}

/// The unit of a subscription's term.
@equalAcrossServices
enum PeriodType {
    MONTH = "month"
    YEAR = "year"
}

/// Changes to a public IP.
structure UpdatePublicIpRequest {
    @jsonName("alias")
    name: String

    portId: String

    /// 6 gives it an IPv6 address as well.
    ipVersion: IpVersion
}

/// Narrows a list of public IPs.
structure PublicIpFilter with [EnterpriseProjectScope] {
    @jsonName("id")
    ids: StringList

    @jsonName("public_ip_address")
    @singular("address")
    addresses: StringList

    @jsonName("private_ip_address")
    privateIpAddresses: StringList

    @jsonName("port_id")
    portIds: StringList

    ipVersion: IpVersion

    /// Those that can join a shared bandwidth of any of these types.
    @jsonName("allow_share_bandwidth_type_any")
    allowedSharedBandwidthTypes: StringList
}

@mixin
@errorRules([
    // An earlier change is still under way.
    { means: "busy", codes: ["VPC.0512"] }
    // The port has a public IP already. The status is 500.
    { means: "conflict", codes: ["VPC.0509"] }
])
operation PublicIpChange {}

@mixin
@errorRules([
    // An earlier change is still under way.
    { means: "busy", codes: ["VPC.0512"] }
    // In use by a load balancer or by firewall rules. The status is 500.
    { means: "conflict", codes: ["VPC.0516", "VPC.0518"] }
])
operation PublicIpRelease {}

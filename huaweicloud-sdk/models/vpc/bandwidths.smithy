$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#untilReady

/// The capacity of public IPs. A dedicated bandwidth comes and goes with its address; a shared one is created here.
@accessor(name: "bandwidths")
resource Bandwidths {}

/// Creates a pay-per-use shared bandwidth, which is billed from now on.
@call(method: "POST", path: "/v2.0/{project_id}/bandwidths", envelope: "bandwidth")
@returns(type: Bandwidth, at: "bandwidth")
@untilReady
operation BandwidthsCreate {
    input: CreateBandwidthRequest
}

/// Creates several pay-per-use shared bandwidths that are alike.
@call(method: "POST", path: "/v2.0/{project_id}/batch-bandwidths", envelope: "bandwidth")
@returns(type: BandwidthList, at: "bandwidths")
operation BandwidthsCreateAll {
    input: CreateBandwidthsRequest
}

/// Reads a bandwidth.
@call(method: "GET", path: "/v1/{project_id}/bandwidths/{bandwidth_id}")
@returns(type: Bandwidth, at: "bandwidth")
operation BandwidthsGet {}

/// Lists the project's bandwidths, dedicated and shared.
@call(method: "GET", path: "/v1/{project_id}/bandwidths")
@lists(of: Bandwidth, at: "bandwidths", style: "marker", max: 2000)
operation BandwidthsList {
    input: BandwidthFilter
}

/// Changes a pay-per-use bandwidth.
@call(method: "PUT", path: "/v1/{project_id}/bandwidths/{bandwidth_id}", envelope: "bandwidth")
@returns(type: Bandwidth, at: "bandwidth")
operation BandwidthsUpdate {
    input: UpdateBandwidthRequest
}

/// Renames or enlarges a pre-paid bandwidth. Enlarging makes an order, which is paid only if `autoPay` is set.
@call(
    method: "PUT"
    path: "/v2.0/{project_id}/bandwidths/{bandwidth_id}"
    envelope: "bandwidth"
    flags: ["notRepeatable"]
)
@job
@behind("updatePrepaid")
operation BandwidthsOrderUpdate {
    input: UpdatePrepaidBandwidthRequest
}

/// Deletes a pay-per-use shared bandwidth that has no public IPs.
@call(method: "DELETE", path: "/v2.0/{project_id}/bandwidths/{bandwidth_id}")
operation BandwidthsDelete {}

/// Moves pay-per-use public IPs into a shared bandwidth. Their dedicated bandwidths are deleted.
@call(method: "POST", path: "/v2.0/{project_id}/bandwidths/{bandwidth_id}/insert", envelope: "bandwidth")
@returns(type: Bandwidth, at: "bandwidth")
operation BandwidthsAddPublicIps {
    input: AddPublicIpsRequest
}

/// Takes public IPs out of a shared bandwidth. Each gets a dedicated one, which is billed from now on.
@call(method: "POST", path: "/v2.0/{project_id}/bandwidths/{bandwidth_id}/remove", envelope: "bandwidth")
operation BandwidthsRemovePublicIps {
    input: RemovePublicIpsRequest
}

/// The capacity of one public IP, or of several together.
structure Bandwidth {
    id: String
    name: String
    status: BandwidthStatus

    @jsonName("size")
    sizeMbps: Integer

    shareType: BandwidthShareType

    /// The kind of line, such as `bgp`, `sbgp` or `share`.
    @jsonName("bandwidth_type")
    type: String

    chargeMode: BandwidthChargeMode

    /// The order and product of a pre-paid bandwidth; empty for a pay-per-use one.
    billingInfo: String

    @jsonName("publicip_info")
    publicIps: PublicIpSummaryList

    /// Whether its addresses can be given limits of their own.
    @jsonName("enable_bandwidth_rules")
    rulesEnabled: Boolean

    /// How many such rules it can have.
    ruleQuota: Integer

    @jsonName("bandwidth_rules")
    rules: BandwidthRuleList

    /// Where it meets the internet: `center`, or the name of an edge site.
    publicBorderGroup: String

    enterpriseProjectId: String

    @jsonName("tenant_id")
    projectId: String

    createdAt: Timestamp
    updatedAt: Timestamp
}

list BandwidthList {
    member: Bandwidth
}

/// The state of a bandwidth.
enum BandwidthStatus {
    @pending
    CREATING

    NORMAL
    FROZEN = "FREEZED"
}

/// Whether a bandwidth serves one public IP or several.
@equalAcrossServices
enum BandwidthShareType {
    DEDICATED = "PER"
    SHARED = "WHOLE"
}

/// What a bandwidth is billed by.
@equalAcrossServices
enum BandwidthChargeMode {
    /// Its size.
    BANDWIDTH = "bandwidth"

    /// The data that goes out.
    TRAFFIC = "traffic"

    /// The 95th percentile of its use, with a minimum. For shared bandwidths only.
    PEAK_95 = "95peak_plus"
}

/// A limit for some of the addresses in a shared bandwidth.
structure BandwidthRule {
    id: String
    name: String

    @jsonName("admin_state_up")
    enabled: Boolean

    @jsonName("egress_size")
    egressLimitMbps: Integer

    @jsonName("egress_guarented_size")
    egressGuaranteedMbps: Integer

    @jsonName("publicip_info")
    publicIps: PublicIpSummaryList
}

list BandwidthRuleList {
    member: BandwidthRule
}

/// A public IP, as a bandwidth lists it.
structure PublicIpSummary {
    @jsonName("publicip_id")
    id: String

    @jsonName("publicip_type")
    type: PublicIpType

    @jsonName("publicip_address")
    address: String

    @jsonName("publicipv6_address")
    ipv6Address: String

    ipVersion: IpVersion
}

list PublicIpSummaryList {
    member: PublicIpSummary
}

/// Names a public IP.
structure PublicIpRef {
    @required
    @jsonName("publicip_id")
    id: String

    /// `DYNAMIC_BGP` by default.
    @jsonName("publicip_type")
    type: PublicIpType
}

list PublicIpRefList {
    member: PublicIpRef
}

@mixin
structure BandwidthCreation {
    /// Up to 64 characters.
    @required
    name: String

    /// From 5 to 2000 in most regions.
    @required
    @jsonName("size")
    sizeMbps: Integer

    /// `center`, or the name of an edge site.
    publicBorderGroup: String
}

/// A shared bandwidth to create.
structure CreateBandwidthRequest with [BandwidthCreation] {
    /// `BANDWIDTH` by default. It cannot be `TRAFFIC`.
    chargeMode: BandwidthChargeMode

    /// The kind of line, such as `share`.
    @jsonName("bandwidth_type")
    type: String

    enterpriseProjectId: String
}

/// Shared bandwidths to create. The call takes no enterprise project, so they go into the default one.
structure CreateBandwidthsRequest with [BandwidthCreation] {
    @required
    count: Integer
}

/// Changes to a pay-per-use bandwidth.
structure UpdateBandwidthRequest {
    name: String

    @jsonName("size")
    sizeMbps: Integer

    chargeMode: BandwidthChargeMode
}

/// Changes to a pre-paid bandwidth.
structure UpdatePrepaidBandwidthRequest {
    name: String

    /// It can only grow.
    @jsonName("size")
    sizeMbps: Integer

    @beside
    @jsonName("extendParam")
    prepaid: PrepaidChangeSpec
}

/// How the change of a pre-paid bandwidth is paid.
structure PrepaidChangeSpec {
    /// Pays the order from the account's balance at once. False by default.
    @jsonName("is_auto_pay")
    autoPay: Boolean

    periodType: PeriodType

    @jsonName("period_num")
    periodCount: Integer
}

/// Public IPs to move into a shared bandwidth.
structure AddPublicIpsRequest {
    @required
    @jsonName("publicip_info")
    publicIps: PublicIpRefList
}

/// Public IPs to take out of a shared bandwidth, and the dedicated bandwidth that each gets.
structure RemovePublicIpsRequest {
    @required
    @jsonName("publicip_info")
    publicIps: PublicIpRefList

    @required
    @jsonName("size")
    sizeMbps: Integer

    @required
    chargeMode: BandwidthChargeMode
}

/// Narrows a list of bandwidths.
structure BandwidthFilter with [EnterpriseProjectScope] {
    shareType: BandwidthShareType
}

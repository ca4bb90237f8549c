$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#clearable

/// A version of the Internet Protocol.
intEnum IpVersion {
    V4 = 4
    V6 = 6
}

/// Sends the traffic for a range to an address.
structure Route {
    /// The range, such as `0.0.0.0/0`.
    destination: String

    /// An address in one of the VPC's subnets.
    @jsonName("nexthop")
    nextHop: String
}

list RouteList {
    member: Route
}

/// A setting that DHCP hands out.
structure DhcpOption {
    /// On a subnet, `ntp` for time servers or `addresstime` for the length of a lease.
    @jsonName("opt_name")
    name: String

    /// For `ntp`, up to four addresses separated by commas; for `addresstime`, hours such as `24h`.
    @jsonName("opt_value")
    @clearable
    value: String
}

list DhcpOptionList {
    member: DhcpOption
}

/// The input of `addTag`.
structure TagToAdd {
    @argument
    key: String

    @argument
    value: String
}

@mixin
structure Owned {
    @alias(["tenant_id"])
    projectId: String

    createdAt: Timestamp
    updatedAt: Timestamp
}

@mixin
structure DryRunOption {
    /// Only checks the request. Nothing changes, and the result is empty.
    @beside
    dryRun: Boolean
}

@mixin
structure EnterpriseProjectScope {
    /// `all_granted_eps` means every enterprise project that the caller may see.
    enterpriseProjectId: String
}

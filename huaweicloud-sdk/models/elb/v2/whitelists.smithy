$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// The clients that may reach shared load balancers' listeners. In v3, IP groups do this.
@accessor(name: "whitelists", parent: V2)
resource V2Whitelists {}

/// Creates the whitelist of a listener, which can have only one.
@call(method: "POST", path: "/v2/{project_id}/elb/whitelists", envelope: "whitelist")
@returns(type: Whitelist, at: "whitelist")
operation V2WhitelistsCreate {
    input: CreateWhitelistRequest
}

/// Reads a whitelist.
@call(method: "GET", path: "/v2/{project_id}/elb/whitelists/{whitelist_id}")
@returns(type: Whitelist, at: "whitelist")
operation V2WhitelistsGet {}

/// Lists the project's whitelists.
@call(method: "GET", path: "/v2/{project_id}/elb/whitelists")
@lists(of: Whitelist, at: "whitelists", style: "marker", max: 2000, mayBeIgnored: true)
operation V2WhitelistsList {
    input: WhitelistFilter
}

/// Changes a whitelist, or turns it on or off.
@call(method: "PUT", path: "/v2/{project_id}/elb/whitelists/{whitelist_id}", envelope: "whitelist")
@returns(type: Whitelist, at: "whitelist")
operation V2WhitelistsUpdate {
    input: UpdateWhitelistRequest
}

/// Deletes a whitelist, which opens its listener to everyone.
@call(method: "DELETE", path: "/v2/{project_id}/elb/whitelists/{whitelist_id}")
operation V2WhitelistsDelete {}

@mixin
structure WhitelistProperties {
    /// True by default. While it is false, everyone may connect.
    @jsonName("enable_whitelist")
    enabled: Boolean

    /// IP addresses and CIDR ranges.
    @jsonName("whitelist")
    @joined(",")
    @singular("address")
    addresses: StringList
}

/// The clients that may reach a listener of a shared load balancer.
structure Whitelist with [Owned, WhitelistProperties] {
    listenerId: String
}

/// A whitelist to create.
structure CreateWhitelistRequest with [WhitelistProperties, V2InProject] {
    @required
    listenerId: String
}

/// Changes to a whitelist. `addresses` replaces all that it had.
structure UpdateWhitelistRequest with [WhitelistProperties] {}

/// Narrows a list of whitelists.
structure WhitelistFilter {
    id: String
    listenerId: String

    @jsonName("enable_whitelist")
    enabled: Boolean

    /// The whole list, in its order.
    @jsonName("whitelist")
    @joined(",")
    addresses: StringList
}

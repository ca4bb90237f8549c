$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The clients that may reach shared load balancers' listeners. In v3, IP groups do this.
@accessor(name: "whitelists", parent: Lbaas)
@deprecated(message: "Use `v2().whitelists()`, or `ipGroups()` for today's API.")
resource LbaasWhitelists {}

/// Creates the whitelist of a listener, which can have only one.
@call(method: "POST", path: "/v2.0/lbaas/whitelists", envelope: "whitelist")
@returns(type: Whitelist, at: "whitelist")
operation LbaasWhitelistsCreate {
    input: CreateWhitelistRequest
}

/// Reads a whitelist.
@call(method: "GET", path: "/v2.0/lbaas/whitelists/{whitelist_id}")
@returns(type: Whitelist, at: "whitelist")
operation LbaasWhitelistsGet {}

/// Lists the project's whitelists.
@call(method: "GET", path: "/v2.0/lbaas/whitelists")
@lists(of: Whitelist, at: "whitelists", style: "marker", max: 2000, next: "whitelists_links")
operation LbaasWhitelistsList {
    input: WhitelistFilter
}

/// Changes a whitelist, or turns it on or off.
@call(method: "PUT", path: "/v2.0/lbaas/whitelists/{whitelist_id}", envelope: "whitelist")
@returns(type: Whitelist, at: "whitelist")
operation LbaasWhitelistsUpdate {
    input: UpdateWhitelistRequest
}

/// Deletes a whitelist, which opens its listener to everyone.
@call(method: "DELETE", path: "/v2.0/lbaas/whitelists/{whitelist_id}")
operation LbaasWhitelistsDelete {}

$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#shorthand
use io.hwspring.cloud.traits#wrapped

/// Lists of addresses that listeners allow or deny, through their `accessControl`.
@accessor(name: "ipGroups")
resource IpGroups {}

/// Creates an IP group.
@call(method: "POST", path: "/v3/{project_id}/elb/ipgroups", envelope: "ipgroup")
@returns(type: IpGroup, at: "ipgroup")
operation IpGroupsCreate {
    input: CreateIpGroupRequest
}

/// Reads an IP group.
@call(method: "GET", path: "/v3/{project_id}/elb/ipgroups/{ip_group_id}")
@returns(type: IpGroup, at: "ipgroup")
operation IpGroupsGet {}

/// Lists the project's IP groups.
@call(method: "GET", path: "/v3/{project_id}/elb/ipgroups")
@lists(of: IpGroup, at: "ipgroups", style: "marker", max: 2000, next: "page_info/next_marker")
operation IpGroupsList {
    input: IpGroupFilter
}

/// Changes an IP group, for every listener that uses it.
@call(method: "PUT", path: "/v3/{project_id}/elb/ipgroups/{ip_group_id}", envelope: "ipgroup")
@returns(type: IpGroup, at: "ipgroup")
operation IpGroupsUpdate {
    input: UpdateIpGroupRequest
}

/// Deletes an IP group that no listener uses.
@call(method: "DELETE", path: "/v3/{project_id}/elb/ipgroups/{ip_group_id}")
operation IpGroupsDelete {}

/// A list of addresses for listeners to allow or deny.
structure IpGroup with [Owned, Named, Dated] {
    @jsonName("ip_list")
    entries: IpGroupEntryList

    @jsonName("listeners")
    @wrapped("id")
    listenerIds: StringList

    enterpriseProjectId: String
}

/// An entry of an IP group.
structure IpGroupEntry {
    /// An IP address, a CIDR range, or two addresses joined by a hyphen.
    @required
    @jsonName("ip")
    @shorthand
    address: String

    description: String
}

list IpGroupEntryList {
    member: IpGroupEntry
}

/// An IP group to create.
structure CreateIpGroupRequest with [Named, InProject] {
    /// It may be empty.
    @required
    @jsonName("ip_list")
    entries: IpGroupEntryList

    enterpriseProjectId: String
}

/// Changes to an IP group.
structure UpdateIpGroupRequest with [Named] {
    /// Replaces all of its entries.
    @jsonName("ip_list")
    entries: IpGroupEntryList
}

/// Narrows a list of IP groups. A list matches any of its values.
structure IpGroupFilter with [NamedSelection] {
    @jsonName("ip_list")
    addresses: StringList
}

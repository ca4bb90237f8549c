$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// Named sets of addresses, for use in security group rules.
@accessor(name: "addressGroups")
resource AddressGroups {}

/// Creates an address group.
@call(method: "POST", path: "/v3/{project_id}/vpc/address-groups", envelope: "address_group")
@returns(type: AddressGroup, at: "address_group")
operation AddressGroupsCreate {
    input: CreateAddressGroupRequest
}

/// Reads an address group.
@call(method: "GET", path: "/v3/{project_id}/vpc/address-groups/{address_group_id}")
@returns(type: AddressGroup, at: "address_group")
operation AddressGroupsGet {}

/// Lists the project's address groups.
@call(method: "GET", path: "/v3/{project_id}/vpc/address-groups")
@lists(of: AddressGroup, at: "address_groups", style: "marker", max: 2000, next: "page_info/next_marker")
operation AddressGroupsList {
    input: AddressGroupFilter
}

/// Changes an address group, and so every rule that uses it.
@call(method: "PUT", path: "/v3/{project_id}/vpc/address-groups/{address_group_id}", envelope: "address_group")
@returns(type: AddressGroup, at: "address_group")
operation AddressGroupsUpdate {
    input: UpdateAddressGroupRequest
}

/// Deletes an address group that no rule uses.
@call(method: "DELETE", path: "/v3/{project_id}/vpc/address-groups/{address_group_id}")
operation AddressGroupsDelete {}

/// Deletes an address group together with the security group rules that use it.
@call(method: "DELETE", path: "/v3/{project_id}/vpc/address-groups/{address_group_id}/force")
operation AddressGroupsForceDelete {}

@mixin
structure AddressGroupProperties {
    description: String

    /// Each is an address, a span such as `10.0.0.1-10.0.0.9`, or a range such as `10.0.0.0/24`.
    @jsonName("ip_set")
    @singular("address")
    addresses: StringList

    /// The addresses with a remark on each. A request gives these or `addresses`.
    @jsonName("ip_extra_set")
    entries: AddressGroupEntryList

    /// How many entries it can hold.
    maxCapacity: Integer
}

/// A named set of addresses.
structure AddressGroup with [AddressGroupProperties, Owned] {
    id: String
    name: String
    ipVersion: IpVersion
    status: AddressGroupStatus

    /// Why the last change failed.
    statusMessage: String

    enterpriseProjectId: String
    tags: Tags
}

/// A member of an address group, with a remark.
structure AddressGroupEntry {
    /// An address, a span or a range.
    @required
    @jsonName("ip")
    address: String

    remarks: String
}

list AddressGroupEntryList {
    member: AddressGroupEntry
}

/// The state of an address group.
enum AddressGroupStatus {
    NORMAL
    UPDATING

    @failed
    UPDATE_FAILED
}

/// An address group to create.
structure CreateAddressGroupRequest with [AddressGroupProperties, DryRunOption] {
    /// Up to 64 characters.
    @required
    name: String

    @required
    ipVersion: IpVersion

    enterpriseProjectId: String
}

/// Changes to an address group. A list replaces the one that the group has.
structure UpdateAddressGroupRequest with [AddressGroupProperties, DryRunOption] {
    name: String
}

/// Narrows a list of address groups.
structure AddressGroupFilter with [EnterpriseProjectScope] {
    @jsonName("id")
    ids: StringList

    @jsonName("name")
    names: StringList

    @jsonName("description")
    descriptions: StringList

    ipVersion: IpVersion
}

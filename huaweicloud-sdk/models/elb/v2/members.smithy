$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#status

/// The addresses in a pool, to which traffic goes.
@accessor(name: "members", parent: V2)
resource V2Members {}

/// Adds a member to a pool.
@call(method: "POST", path: "/v2/{project_id}/elb/pools/{pool_id}/members", envelope: "member")
@returns(type: V2Member, at: "member")
operation V2MembersCreate {
    input: V2CreateMemberRequest
}

/// Reads a member, with its health.
@call(method: "GET", path: "/v2/{project_id}/elb/pools/{pool_id}/members/{member_id}")
@returns(type: V2Member, at: "member")
operation V2MembersGet {}

/// Lists a pool's members.
@call(method: "GET", path: "/v2/{project_id}/elb/pools/{pool_id}/members")
@lists(of: V2Member, at: "members", style: "marker", max: 2000)
operation V2MembersList {
    input: V2MemberFilter
}

/// Changes a member. Its address is fixed.
@call(method: "PUT", path: "/v2/{project_id}/elb/pools/{pool_id}/members/{member_id}", envelope: "member")
@returns(type: V2Member, at: "member")
operation V2MembersUpdate with [SharedBalancerChange] {
    input: V2UpdateMemberRequest
}

/// Removes a member from its pool. The server behind it stays.
@call(method: "DELETE", path: "/v2/{project_id}/elb/pools/{pool_id}/members/{member_id}")
operation V2MembersDelete with [SharedBalancerChange] {}

/// An address that a shared load balancer's pool forwards to.
structure V2Member with [Owned, MemberBasics] {
    address: String

    @jsonName("protocol_port")
    port: Integer

    @jsonName("subnet_id")
    neutronSubnetId: String

    /// Its health.
    @status
    operatingStatus: OperatingStatus
}

/// A member to add to a shared load balancer's pool.
structure V2CreateMemberRequest with [MemberBasics, V2InProject] {
    @required
    address: String

    @required
    @jsonName("protocol_port")
    port: Integer

    /// The subnet of the address: that subnet's `neutronSubnetId`, not its `id`.
    @required
    @jsonName("subnet_id")
    neutronSubnetId: String
}

/// Changes to a member of a shared load balancer's pool.
structure V2UpdateMemberRequest with [MemberBasics] {}

/// Narrows a list of the members of a shared load balancer's pool.
structure V2MemberFilter with [Enabled, V2EnterpriseProjectScope] {
    id: String
    name: String
    address: String

    @jsonName("protocol_port")
    port: Integer

    weight: Integer

    @jsonName("subnet_id")
    neutronSubnetId: String
}

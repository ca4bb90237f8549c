$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The addresses in a pool, to which traffic goes.
@accessor(name: "members", parent: Lbaas)
@deprecated(message: "Use `v2().members()`, or `members()` for today's API.")
resource LbaasMembers {}

/// Adds a member to a pool.
@call(method: "POST", path: "/v2.0/lbaas/pools/{pool_id}/members", envelope: "member")
@returns(type: V2Member, at: "member")
operation LbaasMembersCreate {
    input: V2CreateMemberRequest
}

/// Reads a member, with its health.
@call(method: "GET", path: "/v2.0/lbaas/pools/{pool_id}/members/{member_id}")
@returns(type: V2Member, at: "member")
operation LbaasMembersGet {}

/// Lists a pool's members.
@call(method: "GET", path: "/v2.0/lbaas/pools/{pool_id}/members", enterpriseProject: "none")
@lists(of: V2Member, at: "members", style: "marker", max: 2000, next: "members_links")
operation LbaasMembersList {
    input: V2MemberFilter
}

/// Changes a member. Its address is fixed.
@call(method: "PUT", path: "/v2.0/lbaas/pools/{pool_id}/members/{member_id}", envelope: "member")
@returns(type: V2Member, at: "member")
operation LbaasMembersUpdate with [SharedBalancerChange] {
    input: V2UpdateMemberRequest
}

/// Removes a member from its pool. The server behind it stays.
@call(method: "DELETE", path: "/v2.0/lbaas/pools/{pool_id}/members/{member_id}")
operation LbaasMembersDelete with [SharedBalancerChange] {}

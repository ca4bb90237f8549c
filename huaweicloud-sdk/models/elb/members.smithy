$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#IntegerList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#status

/// The addresses in a pool, to which traffic goes.
@accessor(name: "members")
resource Members {}

/// Adds a member to a pool.
@call(method: "POST", path: "/v3/{project_id}/elb/pools/{pool_id}/members", envelope: "member")
@returns(type: Member, at: "member")
operation MembersCreate {
    input: CreateMemberRequest
}

/// Reads a member, with its health.
@call(method: "GET", path: "/v3/{project_id}/elb/pools/{pool_id}/members/{member_id}")
@returns(type: Member, at: "member")
operation MembersGet {}

/// Lists a pool's members.
@call(method: "GET", path: "/v3/{project_id}/elb/pools/{pool_id}/members")
@lists(of: Member, at: "members", style: "marker", max: 2000, next: "page_info/next_marker")
operation MembersList {
    input: MemberFilter
}

/// Changes a member. Its address is fixed.
@call(method: "PUT", path: "/v3/{project_id}/elb/pools/{pool_id}/members/{member_id}", envelope: "member")
@returns(type: Member, at: "member")
operation MembersUpdate {
    input: UpdateMemberRequest
}

/// Removes a member from its pool. The server behind it stays.
@call(method: "DELETE", path: "/v3/{project_id}/elb/pools/{pool_id}/members/{member_id}")
operation MembersDelete {}

@mixin
structure MemberBasics with [Enabled] {
    name: String

    /// Its share of the traffic: up to 100, and 1 by default. With 0 it gets no new requests.
    weight: Integer
}

@mixin
structure MemberProperties with [MemberBasics] {
    /// Left out only in a pool with `anyPortEnabled`.
    @jsonName("protocol_port")
    port: Integer

    /// The zone of an IP target, for a pool with zone affinity.
    availabilityZone: String
}

/// An address that a pool forwards to. The console calls it a backend server.
structure Member with [Owned, MemberProperties, Dated] {
    address: String

    /// Absent for an IP target.
    @jsonName("subnet_cidr_id")
    neutronSubnetId: String

    ipVersion: IpVersion

    @jsonName("member_type")
    type: MemberType

    /// The ECS server that has the address.
    instanceId: String

    /// Its health. Where `healthByListener` has entries, they take precedence.
    @status
    operatingStatus: OperatingStatus

    @jsonName("reason")
    failure: HealthCheckFailure

    @jsonName("status")
    @singular("listenerHealth")
    healthByListener: MemberHealthList
}

/// A member to add to a pool.
structure CreateMemberRequest with [MemberProperties, InProject] {
    @required
    address: String

    /// The subnet of the address: that subnet's `neutronSubnetId`, not its `id`. Without one the member is an IP
    /// target, which needs the load balancer's `ipTargetsEnabled`.
    @jsonName("subnet_cidr_id")
    neutronSubnetId: String
}

/// Changes to a member.
structure UpdateMemberRequest with [MemberProperties] {}

/// Narrows a list of members. A list matches any of its values.
structure MemberFilter with [Selection, Enabled] {
    @jsonName("name")
    names: StringList

    @jsonName("address")
    addresses: StringList

    @jsonName("protocol_port")
    ports: IntegerList

    @jsonName("weight")
    weights: IntegerList

    @jsonName("subnet_cidr_id")
    neutronSubnetIds: StringList

    @jsonName("operating_status")
    operatingStatuses: OperatingStatusList

    @jsonName("ip_version")
    ipVersions: IpVersionList

    @jsonName("member_type")
    types: MemberTypeList

    @jsonName("instance_id")
    instanceIds: StringList

    @jsonName("availability_zone")
    availabilityZones: StringList
}

/// What is behind a member's address.
enum MemberType {
    /// An ECS server.
    INSTANCE = "instance"

    /// Anything else, inside the VPC or outside it.
    IP = "ip"
}

/// A member's health as one listener sees it.
structure MemberHealth with [Dated] {
    listenerId: String
    operatingStatus: OperatingStatus

    @jsonName("reason")
    failure: HealthCheckFailure
}

list MemberTypeList {
    member: MemberType
}

list MemberHealthList {
    member: MemberHealth
}

/// Why a member fails its health check.
structure HealthCheckFailure {
    @jsonName("reason_code")
    reason: HealthCheckFailureReason

    /// For `RESPONSE_MISMATCH`, the status codes that would have passed.
    @jsonName("expected_response")
    expectedCodes: String

    /// For `RESPONSE_MISMATCH`, the status code that came.
    @jsonName("healthcheck_response")
    actualCode: String
}

/// The step at which a health check failed.
enum HealthCheckFailureReason {
    CONNECT_TIMEOUT
    CONNECT_REFUSED
    CONNECT_FAILED
    CONNECT_INTERRUPT
    SSL_HANDSHAKE_ERROR
    SEND_REQUEST_FAILED
    SEND_REQUEST_TIMEOUT
    RECV_RESPONSE_FAILED
    RECV_RESPONSE_TIMEOUT
    RESPONSE_FORMAT_ERROR
    RESPONSE_MISMATCH
}

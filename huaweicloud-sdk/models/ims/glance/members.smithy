$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The projects with which an image is shared. A member's id is that of its project.
@accessor(name: "members", parent: Glance)
resource GlanceMembers {}

/// Offers a private image to a project, which must then accept it.
@call(method: "POST", path: "/v2/images/{image_id}/members")
@returns(type: ImageMember)
operation GlanceMembersCreate {
    input := {
        @argument
        @jsonName("member")
        memberId: String
    }
}

/// Reads a member of an image.
@call(method: "GET", path: "/v2/images/{image_id}/members/{member_id}")
@returns(type: ImageMember)
operation GlanceMembersGet {}

/// Lists an image's members.
@call(method: "GET", path: "/v2/images/{image_id}/members")
@lists(of: ImageMember, at: "members", style: "marker", max: 100, next: "page_info/next_marker")
operation GlanceMembersList {}

/// Stops sharing an image with a project.
@call(method: "DELETE", path: "/v2/images/{image_id}/members/{member_id}")
operation GlanceMembersDelete {}

/// Accepts a shared image. Only the member itself can.
@call(method: "PUT", path: "/v2/images/{image_id}/members/{member_id}", fixed: { status: "accepted" })
@returns(type: ImageMember)
operation GlanceMembersAccept {
    input: GlanceAcceptImageOptions
}

/// Rejects a shared image. Only the member itself can.
@call(method: "PUT", path: "/v2/images/{image_id}/members/{member_id}", fixed: { status: "rejected" })
@returns(type: ImageMember)
operation GlanceMembersReject {}

/// A project, account or organization with which an image is shared.
structure ImageMember {
    @jsonName("member_id")
    id: String

    imageId: String
    status: MemberStatus

    /// What kind of thing the member is, such as `project`.
    @jsonName("member_type")
    type: String

    /// Names the member if it is an organization.
    urn: String

    createdAt: Timestamp
    updatedAt: Timestamp

    @jsonName("schema")
    schemaPath: String
}

/// A member's answer to the offer of an image.
enum MemberStatus {
    PENDING = "pending"
    ACCEPTED = "accepted"
    REJECTED = "rejected"
}

/// How to accept a shared image.
structure GlanceAcceptImageOptions {
    /// The CBR vault that takes the backup of a whole image, which needs one.
    vaultId: String
}

$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#payload
use io.hwspring.cloud.traits#readFirst
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#tagForm

/// Images, through Glance.
@accessor(name: "images", parent: Glance)
resource GlanceImages {}

/// Describes an image, which stays `QUEUED` until `upload` or `images().register` gives it content.
@call(method: "POST", path: "/v2/images")
@returns(type: Image)
operation GlanceImagesCreate {
    input: GlanceCreateImageRequest
}

/// Streams a queued image's content, which must be under 2 GB. Then wait for `ACTIVE`. With an access key the gateway
/// may refuse more than 12 MB; a password login has no such limit.
@call(method: "PUT", path: "/v2/images/{image_id}/file")
operation GlanceImagesUpload {
    input := {
        @argument
        @payload
        content: Blob
    }
}

/// Reads an image.
@call(method: "GET", path: "/v2/images/{image_id}")
@returns(type: Image)
operation GlanceImagesGet {}

/// Lists the images that the project can see.
@call(method: "GET", path: "/v2/images")
@lists(of: Image, at: "images", style: "marker", max: 500, next: "next")
operation GlanceImagesList {
    input: GlanceImageFilter
}

/// Applies JSON Patch operations to a private image. `update` writes them for you.
@call(
    method: "PATCH"
    path: "/v2/images/{image_id}"
    headers: { "Content-Type": "application/openstack-images-v2.1-json-patch" }
)
@returns(type: Image)
operation GlanceImagesPatch {
    input: ImagePatch
}

/// Deletes a private image that is not protected.
@call(method: "DELETE", path: "/v2/images/{image_id}")
// The answer is 204 whether or not the image exists.
@readFirst
operation GlanceImagesDelete {
    input: DeleteImageOptions
}

/// Adds a tag that is a key alone, without an equals sign. `images().addTag` takes a value too.
@call(method: "PUT", path: "/v2/images/{image_id}/tags/{tag}")
operation GlanceImagesAddTag {}

/// Removes a tag. One that the image lacks is "not found".
@call(method: "DELETE", path: "/v2/images/{image_id}/tags/{tag}")
operation GlanceImagesRemoveTag {}

/// An image to describe. `extra(name, value)` adds a property of your own.
structure GlanceCreateImageRequest {
    /// Up to 128 characters.
    name: String

    diskFormat: DiskFormat
    containerFormat: ContainerFormat

    /// One of those that `osVersions()` lists.
    @jsonName("__os_version")
    osVersion: String

    /// The smallest disk that it fits.
    @jsonName("min_disk")
    minDiskGb: Integer

    /// The least memory that it runs in. Any by default.
    @jsonName("min_ram")
    minRamMb: Integer

    @jsonName("protected")
    deletionProtected: Boolean

    /// `PRIVATE`, the default, is all that users may choose.
    visibility: Visibility

    /// Glance takes keys alone, so give empty values.
    @tagForm("=")
    tags: Tags
}

/// Narrows and orders a list of images.
structure GlanceImageFilter with [ImageCriteria] {
    id: String
}

$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#readFirst
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// Public, private and shared images.
@accessor(name: "images")
resource Images {}

/// Makes an image of a server's system disk.
@call(method: "POST", path: "/v2/cloudimages/action")
@job(fetch: ImagesGet)
operation ImagesCreateFromServer {
    input: CreateImageFromServerRequest
}

/// Makes a system image of a volume that holds an operating system.
@call(method: "POST", path: "/v2/cloudimages/action")
@job(fetch: ImagesGet)
operation ImagesCreateFromVolume {
    input: CreateImageFromVolumeRequest
}

/// Makes a system image from a file in an OBS bucket.
@call(method: "POST", path: "/v2/cloudimages/action")
@job(fetch: ImagesGet)
operation ImagesCreateFromFile {
    input: CreateImageFromFileRequest
}

/// Makes a data disk image of each of these volumes.
@call(method: "POST", path: "/v2/cloudimages/action")
@job(fetch: ImagesGet, many: true)
operation ImagesCreateDataImagesFromVolumes {
    input: CreateDataImagesFromVolumesRequest
}

/// Makes a data disk image from a file in an OBS bucket.
@call(method: "POST", path: "/v1/cloudimages/dataimages/action")
@job(fetch: ImagesGet)
operation ImagesCreateDataImageFromFile {
    input: CreateDataImageFromFileRequest
}

/// Makes one image of all of a server's disks, by way of a backup.
@call(method: "POST", path: "/v1/cloudimages/wholeimages/action")
@job(fetch: ImagesGet)
operation ImagesCreateWholeImageFromServer {
    input: CreateWholeImageFromServerRequest
}

/// Makes one image of all the disks in a server's backup.
@call(method: "POST", path: "/v1/cloudimages/wholeimages/action")
@job(fetch: ImagesGet)
operation ImagesCreateWholeImageFromBackup {
    input: CreateWholeImageFromBackupRequest
}

/// Makes a system or data disk image from a RAW or ZVHD2 file in an OBS bucket, without converting it.
@call(method: "POST", path: "/v2/cloudimages/quickimport/action", enterpriseProject: "enterprise_project_id")
@job(fetch: ImagesGet)
operation ImagesQuickImport {
    input: QuickImportImageRequest
}

/// Fills a queued image from a file in an OBS bucket.
@call(method: "PUT", path: "/v1/cloudimages/{image_id}/upload", flags: ["notRepeatable"])
@job
@behind("register")
operation ImagesStartRegistration {
    input := {
        @argument
        @jsonName("image_url")
        fileUrl: String
    }
}

/// Reads an image, whatever its status.
@call(method: "GET", path: "/v2/images/{image_id}")
@returns(type: Image)
operation ImagesGet {}

/// Lists the images that the project can use. That includes all public ones, unless the filter has a `type`.
@call(method: "GET", path: "/v2/cloudimages")
@lists(of: Image, at: "images", style: "marker", max: 500)
operation ImagesList {
    input: ImageFilter
}

/// Applies JSON Patch operations to an active private image. `update` writes them for you.
@call(method: "PATCH", path: "/v2/cloudimages/{image_id}")
@returns(type: Image)
// A step does not suit its property, as when it replaces one that the image lacks.
@errorRules([
    { means: "conflict", codes: ["IMG.0035"] }
])
operation ImagesPatch {
    input: ImagePatch
}

/// Deletes a private image that is not protected.
@call(method: "DELETE", path: "/v2/images/{image_id}")
// The answer is 204 whether or not the image exists.
@readFirst
operation ImagesDelete {
    input: DeleteImageOptions
}

/// Writes a private image to a file in an OBS bucket. Whole images and ISO images cannot be exported, nor can those
/// that derive from a marketplace image or from some public ones, such as Windows.
@call(method: "POST", path: "/v1/cloudimages/{image_id}/file")
@job
operation ImagesExport {
    input: ExportImageRequest
}

/// Offers private images to others in the region, who must then accept them.
@call(method: "POST", path: "/v1/cloudimages/members")
@job
operation ImagesShare {
    input: ShareImagesRequest
}

/// Stops sharing images.
@call(method: "DELETE", path: "/v1/cloudimages/members", flags: ["notRepeatable"])
@job
operation ImagesUnshare {
    input: ShareImagesRequest
}

/// Accepts images that were shared with the caller's project.
@call(
    method: "PUT"
    path: "/v1/cloudimages/members"
    fixed: { status: "accepted", project_id: "{project_id}" }
    flags: ["notRepeatable"]
)
@job
operation ImagesAcceptShared {
    input: AcceptImagesOptions
}

/// Rejects images that were shared with the caller's project. They can still be accepted later.
@call(
    method: "PUT"
    path: "/v1/cloudimages/members"
    fixed: { status: "rejected", project_id: "{project_id}" }
    flags: ["notRepeatable"]
)
@job
operation ImagesRejectShared {
    input := with [ImageSelection] {}
}

/// Reads an image's tags.
@call(method: "GET", path: "/v2/{project_id}/images/{image_id}/tags")
@returns(type: Tags, at: "tags")
operation ImagesGetTags {}

/// Adds tags to an image, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v2/{project_id}/images/{image_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation ImagesAddTags {
    input: TagsToAdd
}

/// Removes tags from an image.
@call(
    method: "POST"
    path: "/v2/{project_id}/images/{image_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation ImagesRemoveTags {
    input: TagsToRemove
}

/// Adds one tag to an image.
@call(method: "POST", path: "/v2/{project_id}/images/{image_id}/tags", envelope: "tag", flags: ["repeatable"])
operation ImagesAddTag {
    input := {
        @argument
        key: String

        @argument
        value: String
    }
}

/// Removes one tag from an image.
@call(method: "DELETE", path: "/v2/{project_id}/images/{image_id}/tags/{key}")
operation ImagesRemoveTag {}

/// Lists the tag keys and values in use on the project's images.
@call(method: "GET", path: "/v2/{project_id}/images/tags")
@lists(of: TagValues, at: "tags")
operation ImagesListTags {}

@mixin
structure ImageCriteria with [ImageAttributes] {
    /// Matches this exact name.
    name: String

    /// A tag that they must have, as `key` or `key=value`.
    tag: String

    /// For shared images, the project's answer to the offer.
    memberStatus: MemberStatus

    /// A comparison with the time of creation, such as `gt:2024-01-31T00:00:00Z`. The operators are `gt`, `gte`, `lt`,
    /// `lte`, `eq` and `neq`.
    @jsonName("created_at")
    created: String

    /// A comparison with the time of the last change, written as for `created`.
    @jsonName("updated_at")
    updated: String

    /// `CREATED_AT` by default.
    sortKey: ImageSortKey

    /// `DESC` by default.
    @jsonName("sort_dir")
    sortDirection: SortDirection
}

/// Narrows and orders a list of images.
structure ImageFilter with [ImageCriteria] {
    id: String
    architecture: Architecture

    @jsonName("virtual_env_type")
    environment: ImageEnvironment

    /// Keeps the public images that this ECS flavor can run.
    flavorId: String

    @jsonName("__whole_image")
    wholeImage: Boolean

    @jsonName("__system__cmkid")
    kmsKeyId: String

    /// `all_granted_eps` means every enterprise project that the caller may see.
    enterpriseProjectId: String
}

/// What images are ordered by.
enum ImageSortKey {
    CREATED_AT = "created_at"
    ID = "id"
    NAME = "name"
    SIZE = "size"
    STATUS = "status"
    CONTAINER_FORMAT = "container_format"
    DISK_FORMAT = "disk_format"
}

/// The direction of an order.
@equalAcrossServices
enum SortDirection {
    ASC = "asc"
    DESC = "desc"
}

/// What to delete along with an image.
structure DeleteImageOptions {
    /// Deletes the backup behind a whole image. False by default.
    deleteBackup: Boolean
}

/// Where and how to export an image.
structure ExportImageRequest {
    /// The file to write, as `bucket:object`. The bucket's storage class must be Standard.
    @required
    @jsonName("bucket_url")
    fileUrl: String

    /// `QCOW2`, `VHD`, `ZVHD` or `VMDK`. Required, except that a quick export takes none.
    @jsonName("file_format")
    format: DiskFormat

    /// Exports without converting, which an image above 128 GB needs.
    @jsonName("is_quick_export")
    quickExport: Boolean
}

@mixin
structure ImageSelection {
    @argument
    @singular("imageId")
    @jsonName("images")
    imageIds: StringList
}

/// Those with whom images are shared.
structure ShareImagesRequest with [ImageSelection] {
    /// Projects in the images' region. Give an empty list to name only accounts or organizations.
    @required
    @jsonName("projects")
    projectIds: StringList

    /// Whole accounts.
    @jsonName("domains")
    domainIds: StringList

    @jsonName("organizations")
    organizationUrns: StringList
}

/// How to accept shared images.
structure AcceptImagesOptions with [ImageSelection] {
    /// The CBR vault that takes the backup of a whole image, which needs one.
    vaultId: String
}

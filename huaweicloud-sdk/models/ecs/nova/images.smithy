$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#DocumentMap
use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#gone
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Nova's view of the images in IMS.
@deprecated(message: "Use `ims.images()`.")
@accessor(name: "images", parent: Nova)
resource NovaImages {}

/// Reads an image.
@call(method: "GET", path: "/v2.1/{project_id}/images/{image_id}")
@returns(type: NovaImage, at: "image")
operation NovaImagesGet {}

/// Lists the images that the project can use.
@call(method: "GET", path: "/v2.1/{project_id}/images/detail")
@lists(of: NovaImage, at: "images", style: "marker", max: 1000, next: "images_links")
operation NovaImagesList {
    input: NovaImageFilter
}

/// Lists the ids and names of the images that the project can use.
@call(method: "GET", path: "/v2.1/{project_id}/images")
@lists(of: NovaSummary, at: "images", style: "marker", max: 1000, next: "images_links")
operation NovaImagesListSummaries {
    input: NovaImageFilter
}

/// Deletes a private image.
@call(method: "DELETE", path: "/v2.1/{project_id}/images/{image_id}")
operation NovaImagesDelete {}

/// Reads an image's properties.
@call(method: "GET", path: "/v2.1/{project_id}/images/{image_id}/metadata")
@returns(type: DocumentMap, at: "metadata")
operation NovaImagesGetMetadata {}

/// An image that servers can start from.
structure NovaImage {
    id: String
    name: String
    status: NovaImageStatus

    @jsonName("progress")
    progressPercent: Integer

    @jsonName("minRam")
    minRamMb: Integer

    @jsonName("minDisk")
    minDiskGb: Integer

    @jsonName("OS-EXT-IMG-SIZE:size")
    sizeBytes: Long

    /// Its properties, most of which are text.
    metadata: DocumentMap

    @jsonName("created")
    createdAt: Timestamp

    @jsonName("updated")
    updatedAt: Timestamp

    links: LinkList
}

/// The state of an image.
enum NovaImageStatus {
    SAVING
    ACTIVE

    @failed
    ERROR

    @gone
    DELETED

    UNKNOWN
}

/// Narrows a list of images.
structure NovaImageFilter {
    name: String

    /// As Glance spells it: `queued`, `saving` or `active`.
    status: String

    @jsonName("minRam")
    minRamMb: Integer

    @jsonName("minDisk")
    minDiskGb: Integer

    @jsonName("changes-since")
    changedSince: Timestamp
}

$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#nullAsText
use io.hwspring.cloud.traits#query
use io.hwspring.cloud.traits#returns

/// Pay-per-use disks, through Cinder.
@accessor(name: "volumes", parent: Cinder)
resource CinderVolumes {}

/// Starts to create a volume. Wait for `AVAILABLE` before using it.
@call(method: "POST", path: "/v2/{project_id}/volumes", envelope: "volume")
@returns(type: Volume, at: "volume")
operation CinderVolumesCreate {
    input: CinderCreateVolumeRequest
}

/// Reads a volume.
@call(method: "GET", path: "/v2/{project_id}/volumes/{volume_id}")
@returns(type: Volume, at: "volume")
operation CinderVolumesGet {}

/// Lists the project's volumes.
@call(method: "GET", path: "/v2/{project_id}/volumes/detail")
@lists(of: Volume, at: "volumes", style: "marker", max: 1000, next: "volumes_links")
operation CinderVolumesList {
    input: CinderVolumeFilter
}

/// Lists the ids and names of the project's volumes.
@call(method: "GET", path: "/v2/{project_id}/volumes")
@lists(of: VolumeSummary, at: "volumes", style: "marker", max: 1000, next: "volumes_links")
operation CinderVolumesListSummaries {
    input: CinderVolumeFilter
}

/// Changes a volume.
@call(method: "PUT", path: "/v2/{project_id}/volumes/{volume_id}", envelope: "volume")
@returns(type: Volume, at: "volume")
operation CinderVolumesUpdate {
    input: CinderUpdateVolumeRequest
}

/// Starts to delete a volume that no server has attached.
@call(method: "DELETE", path: "/v2/{project_id}/volumes/{volume_id}")
operation CinderVolumesDelete {
    input: CinderDeleteVolumeOptions
}

/// Starts to make a volume larger.
@call(method: "POST", path: "/v2/{project_id}/volumes/{volume_id}/action", envelope: "os-extend")
operation CinderVolumesExtend {
    input := with [NewSize] {}
}

/// Marks a volume as one that servers can start from, or not. Its content stays as it is.
@call(
    method: "POST"
    path: "/v2/{project_id}/volumes/{volume_id}/action"
    envelope: "os-set_bootable"
    flags: ["repeatable"]
)
operation CinderVolumesSetBootable {
    input := {
        @argument
        bootable: Boolean
    }
}

/// Marks a volume as read-only, or not. The mark shows in its metadata as `readonly`.
@call(
    method: "POST"
    path: "/v2/{project_id}/volumes/{volume_id}/action"
    envelope: "os-update_readonly_flag"
    flags: ["repeatable"]
)
operation CinderVolumesSetReadOnly {
    input := {
        @argument
        @jsonName("readonly")
        readOnly: Boolean
    }
}

/// Starts to copy a volume to a private image. Wait for that image in IMS.
@call(method: "POST", path: "/v2/{project_id}/volumes/{volume_id}/action", envelope: "os-volume_upload_image")
@returns(type: VolumeImageResult, at: "os-volume_upload_image")
operation CinderVolumesCreateImage {
    input: CreateVolumeImageRequest
}

/// Reads a volume's metadata.
@call(method: "GET", path: "/v2/{project_id}/volumes/{volume_id}/metadata")
@returns(type: StringMap, at: "metadata")
operation CinderVolumesGetMetadata {}

/// Adds entries to a volume's metadata, replacing the values of keys that it already has.
@call(method: "POST", path: "/v2/{project_id}/volumes/{volume_id}/metadata", flags: ["repeatable"])
@returns(type: StringMap, at: "metadata")
operation CinderVolumesUpdateMetadata {
    input: MetadataEntries
}

/// Replaces a volume's metadata with these entries.
@call(method: "PUT", path: "/v2/{project_id}/volumes/{volume_id}/metadata")
@returns(type: StringMap, at: "metadata")
operation CinderVolumesReplaceMetadata {
    input: MetadataEntries
}

/// Reads one entry of a volume's metadata.
@call(method: "GET", path: "/v2/{project_id}/volumes/{volume_id}/metadata/{key}")
@returns(type: StringMap, at: "meta")
@behind("getMetadataItem")
operation CinderVolumesReadMetadataItem {}

/// Sets one entry of a volume's metadata.
@call(method: "PUT", path: "/v2/{project_id}/volumes/{volume_id}/metadata/{key}")
@returns(type: StringMap, at: "meta")
@behind("setMetadataItem")
operation CinderVolumesWriteMetadataItem {
    input: MetadataEntry
}

/// Deletes one entry of a volume's metadata. A key that it lacks is "not found".
@call(method: "DELETE", path: "/v2/{project_id}/volumes/{volume_id}/metadata/{key}")
operation CinderVolumesDeleteMetadataItem {}

/// A volume's id and name.
structure VolumeSummary {
    id: String
    name: String
    links: LinkList
}

/// A pay-per-use volume to create. It can have at most one source.
structure CinderCreateVolumeRequest with [NewVolume, DedicatedPlacement] {
    @jsonName("volume_type")
    type: VolumeType

    /// Any entries. `__system__encrypted` (`1`) with `__system__cmkid` (a KMS key) encrypts it, and `hw:passthrough`
    /// (`true`) makes it a SCSI device.
    metadata: StringMap

    /// A volume to clone. Huawei documents this as unsupported.
    @jsonName("source_volid")
    sourceVolumeId: String

    /// Reserved by the cloud.
    @jsonName("consistencygroup_id")
    consistencyGroupId: String
}

/// Changes to a volume.
structure CinderUpdateVolumeRequest with [Naming] {
    metadata: StringMap
}

/// What to delete along with a volume.
structure CinderDeleteVolumeOptions {
    /// Deletes its snapshots, which otherwise keep it from being deleted. False by default.
    @query
    @jsonName("cascade")
    deleteSnapshots: Boolean
}

/// Narrows and orders a list of volumes.
structure CinderVolumeFilter with [VolumeCriteria] {}

/// An image to make of a volume.
structure CreateVolumeImageRequest {
    /// Up to 128 characters.
    @required
    @jsonName("image_name")
    name: String

    /// `ZVHD2` by default.
    diskFormat: DiskFormat

    /// `BARE` by default.
    containerFormat: ContainerFormat

    /// `LINUX` by default. It counts only for a detached volume whose `imageMetadata` names no system.
    @jsonName("__os_type")
    osType: OsType

    /// Allows it while the volume is attached. False by default.
    force: Boolean
}

/// An image that is being made, and its volume.
structure VolumeImageResult {
    imageId: String
    imageName: String
    diskFormat: DiskFormat

    @alias(["containerFormat"])
    containerFormat: ContainerFormat

    @jsonName("id")
    volumeId: String

    @jsonName("status")
    volumeStatus: VolumeStatus

    @jsonName("display_description")
    @nullAsText
    volumeDescription: String

    volumeType: VolumeTypeDetail

    @jsonName("size")
    sizeGb: Integer

    updatedAt: Timestamp
}

/// The format of an image's disk.
@equalAcrossServices
enum DiskFormat {
    VHD = "vhd"
    ZVHD = "zvhd"
    ZVHD2 = "zvhd2"
    RAW = "raw"
    QCOW2 = "qcow2"
}

/// What an image's disk is wrapped in.
@equalAcrossServices
enum ContainerFormat {
    /// Nothing.
    BARE = "bare"

    OVF = "ovf"
    AKI = "aki"
    ARI = "ari"
    AMI = "ami"
}

/// The family of an image's operating system.
@equalAcrossServices
enum OsType {
    LINUX = "linux"
    WINDOWS = "windows"
}

$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The disks that are attached to servers. The disks themselves belong to EVS.
@accessor(name: "volumeAttachments", without: ["find"])
resource VolumeAttachments {}

/// Attaches a disk that is in the server's zone.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/attachvolume", envelope: "volumeAttachment")
@job
operation VolumeAttachmentsAttach {
    input: AttachVolumeOptions
}

/// Attaches a shared disk to several servers.
@call(method: "POST", path: "/v1/{project_id}/batchaction/attachvolumes/{volume_id}")
@job
operation VolumeAttachmentsAttachAll {
    input: AttachSharedVolumeRequest
}

/// Reads how a disk is attached to a server.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/block_device/{volume_id}")
@returns(type: VolumeAttachment, at: "volumeAttachment")
operation VolumeAttachmentsGet with [OfAttachment] {}

/// Lists a server's disks, the system disk included.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/block_device")
@lists(of: VolumeAttachment, at: "volumeAttachments")
operation VolumeAttachmentsList {}

/// Lists a server's disks with only their ids and devices.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/os-volume_attachments")
@lists(of: VolumeAttachmentSummary, at: "volumeAttachments")
operation VolumeAttachmentsListSummaries {}

/// Sets whether a disk is deleted with its server.
@call(
    method: "PUT"
    path: "/v1/{project_id}/cloudservers/{server_id}/block_device/{volume_id}"
    envelope: "block_device"
)
operation VolumeAttachmentsSetDeleteOnTermination with [OfAttachment] {
    input := {
        @argument
        deleteOnTermination: Boolean
    }
}

/// Detaches a disk. The system disk can be detached only from a stopped server.
@call(
    method: "DELETE"
    path: "/v1/{project_id}/cloudservers/{server_id}/detachvolume/{volume_id}"
    flags: ["notRepeatable"]
)
@job
operation VolumeAttachmentsDetach with [OfAttachment] {}

/// Detaches a data disk even if the server is using it, which can lose data.
@call(
    method: "DELETE"
    path: "/v1/{project_id}/cloudservers/{server_id}/detachvolume/{volume_id}"
    query: { delete_flag: "1" }
    flags: ["notRepeatable"]
)
@job
operation VolumeAttachmentsForceDetach with [OfAttachment] {}

/// Detaches a shared disk from several servers.
@call(method: "POST", path: "/v1/{project_id}/batchaction/detachvolumes/{volume_id}")
@job
operation VolumeAttachmentsDetachAll {
    input := {
        @argument
        @jsonName("serverinfo")
        serverIds: StringList
    }
}

/// Reads how many more disks a server can take.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/appendvolumequota")
@returns(type: AttachmentCapacity)
operation VolumeAttachmentsGetCapacity {}

/// A call about one attachment.
@mixin
// The code stands for any failure of Nova, whose own answer is in the text.
@errorRules([
    { means: "absent", statuses: [400], codes: ["Ecs.1000"], text: "itemNotFound" }
])
operation OfAttachment {}

@mixin
structure AttachedVolume {
    /// The same as `volumeId`.
    id: String

    @jsonName("serverId")
    serverId: String

    @jsonName("volumeId")
    volumeId: String

    /// Such as `/dev/vdb`. The operating system may use another name.
    device: String
}

/// A disk on a server.
structure VolumeAttachment with [AttachedVolume] {
    @jsonName("size")
    sizeGb: Integer

    /// 0 for the system disk.
    @jsonName("bootIndex")
    bootIndex: Integer

    bus: DiskBus

    @jsonName("pciAddress")
    pciAddress: String
}

/// A disk on a server, in short.
structure VolumeAttachmentSummary with [AttachedVolume] {}

/// How a server reaches a disk.
enum DiskBus {
    VIRTIO = "virtio"
    SCSI = "scsi"
}

/// How to attach a disk.
structure AttachVolumeOptions {
    @argument
    @jsonName("volumeId")
    volumeId: String

    /// Such as `/dev/sdb`; the next free one by default.
    device: String

    /// For a dry run: the class of the disks to check for.
    volumeType: VolumeType

    /// For a dry run: the number of disks to check for.
    count: Integer

    /// For a dry run: whether they are SCSI disks.
    @jsonName("hw:passthrough")
    @asString
    scsi: Boolean

    /// Only checks the request.
    @beside
    dryRun: Boolean
}

/// The servers that get a shared disk.
structure AttachSharedVolumeRequest {
    @required
    @jsonName("serverinfo")
    servers: AttachmentSpecList
}

/// A server that gets a shared disk.
structure AttachmentSpec {
    @required
    serverId: String

    /// Such as `/dev/sdb`; the next free one by default.
    device: String
}

list AttachmentSpecList {
    member: AttachmentSpec
}

@mixin
structure FreeSlots {
    /// Disks of either kind.
    @jsonName("free_disk")
    @alias(["count"])
    freeVolumes: Integer

    @jsonName("free_scsi")
    freeScsiVolumes: Integer

    /// Virtual block devices.
    @jsonName("free_blk")
    freeBlockVolumes: Integer

    @jsonName("free_nic")
    freeNics: Integer
}

/// How many more devices can be attached to a server.
structure AttachmentCapacity with [FreeSlots] {}

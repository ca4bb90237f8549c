$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The disks that are attached to servers, through Nova.
@accessor(name: "volumeAttachments", parent: Nova, without: ["find"])
resource NovaVolumeAttachments {}

/// Starts to attach a disk, which is `in-use` once that is done.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/servers/{server_id}/os-volume_attachments"
    envelope: "volumeAttachment"
)
@returns(type: VolumeAttachmentSummary, at: "volumeAttachment")
operation NovaVolumeAttachmentsAttach {
    input: NovaAttachVolumeOptions
}

/// Reads how a disk is attached to a server.
@call(method: "GET", path: "/v2.1/{project_id}/servers/{server_id}/os-volume_attachments/{volume_id}")
@returns(type: VolumeAttachmentSummary, at: "volumeAttachment")
operation NovaVolumeAttachmentsGet {}

/// Lists a server's disks, the system disk included.
@call(method: "GET", path: "/v2.1/{project_id}/servers/{server_id}/os-volume_attachments")
@lists(of: VolumeAttachmentSummary, at: "volumeAttachments")
operation NovaVolumeAttachmentsList {}

/// Starts to detach a disk.
@call(
    method: "DELETE"
    path: "/v2.1/{project_id}/servers/{server_id}/os-volume_attachments/{volume_id}"
    flags: ["notRepeatable"]
)
operation NovaVolumeAttachmentsDetach {}

/// Starts to detach a data disk even if the server is using it, which can lose data.
@call(
    method: "DELETE"
    path: "/v2.1/{project_id}/servers/{server_id}/os-volume_attachments/{volume_id}"
    query: { delete_flag: "1" }
    flags: ["notRepeatable"]
)
operation NovaVolumeAttachmentsForceDetach {}

/// How to attach a disk.
structure NovaAttachVolumeOptions {
    @argument
    @jsonName("volumeId")
    volumeId: String

    /// Such as `/dev/sdb`; the next free one by default.
    device: String
}

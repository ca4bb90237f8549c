$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clientToken
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#nullAsText
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#tagForm

/// Disks. ECS attaches them to servers.
@accessor(name: "volumes")
resource Volumes {}

/// Creates one volume, or `count` of them: empty, or from one image, snapshot or backup. The job returns them.
@call(method: "POST", path: "/v2.1/{project_id}/cloudvolumes", envelope: "volume")
@clientToken
@job(fetch: VolumesGet, many: true)
operation VolumesCreate {
    input: CreateVolumeRequest
}

/// Reads a volume.
@call(method: "GET", path: "/v2/{project_id}/cloudvolumes/{volume_id}")
@returns(type: Volume, at: "volume")
operation VolumesGet {}

/// Lists the project's volumes.
@call(method: "GET", path: "/v2/{project_id}/cloudvolumes/detail")
@lists(of: Volume, at: "volumes", style: "offset", max: 1000, total: "count")
operation VolumesList {
    input: VolumeFilter
}

/// Changes a volume's name or description. The result lacks some of what `get` gives, such as the tags.
@call(method: "PUT", path: "/v2/{project_id}/cloudvolumes/{volume_id}", envelope: "volume")
@returns(type: Volume, at: "volume|")
operation VolumesUpdate {
    input: UpdateVolumeRequest
}

/// Deletes a pay-per-use volume that no server has attached. Pre-paid ones take `unsubscribe`.
@call(method: "DELETE", path: "/v2/{project_id}/cloudvolumes/{volume_id}", flags: ["notRepeatable"])
@returns(type: AcceptedDeletion, at: "|?")
// It is attached, or a backup is being made of it.
@errorRules([
    { means: "conflict", codes: ["EVS.1046", "EVS.2130"] }
])
@behind("delete")
operation VolumesSendDelete {}

/// Makes a volume larger. Its partitions and file system stay as they are. A pre-paid volume leaves an order.
@call(method: "POST", path: "/v2.1/{project_id}/cloudvolumes/{volume_id}/action", envelope: "os-extend")
@job(watch: VolumesGet, shows: { sizeGb: "sizeGb" })
// A volume cannot grow in its present status, as when it is shared and attached.
@errorRules([
    { means: "conflict", codes: ["EVS.1048", "EVS.1064", "EVS.1065"] }
])
operation VolumesExtend {
    input: ExtendVolumeOptions
}

/// Changes the provisioned performance of a `GPSSD2` or `ESSD2` volume.
@call(
    method: "PUT"
    path: "/v5/{project_id}/cloudvolumes/{volume_id}/qos"
    envelope: "qos_modify"
    flags: ["notRepeatable"]
)
@job
operation VolumesUpdateQos {
    input: UpdateVolumeQosRequest
}

/// Ends the subscriptions of pre-paid volumes.
@call(method: "POST", path: "/v2/{project_id}/cloudvolumes/unsubscribe")
@returns(type: UnsubscribeBatchList)
@behind("unsubscribe")
operation VolumesSendUnsubscribe {
    input := {
        @argument
        volumeIds: StringList
    }
}

/// Reads a volume's tags.
@call(method: "GET", path: "/v2/{project_id}/cloudvolumes/{volume_id}/tags")
@returns(type: Tags, at: "tags")
operation VolumesGetTags {}

/// Adds tags to a volume, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v2/{project_id}/cloudvolumes/{volume_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation VolumesAddTags {
    input: TagsToAdd
}

/// Removes tags from a volume.
@call(
    method: "POST"
    path: "/v2/{project_id}/cloudvolumes/{volume_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation VolumesRemoveTags {
    input: TagsToRemove
}

/// Lists the tag keys and values in use on the project's volumes.
@call(method: "GET", path: "/v2/{project_id}/cloudvolumes/tags")
@returns(type: ValuesByKey, at: "tags")
@behind("listTags")
operation VolumesReadTagValues {}

/// Lists the volumes that have certain tags.
@call(method: "POST", path: "/v2/{project_id}/cloudvolumes/resource_instances/action", fixed: { action: "filter" })
@lists(of: TaggedVolume, at: "resources", style: "offset", max: 1000, total: "total_count", sentAs: "body")
operation VolumesListByTags {
    input: VolumeTagFilter
}

/// A disk.
structure Volume {
    id: String

    @alias(["display_name"])
    name: String

    @alias(["display_description"])
    @nullAsText
    description: String

    status: VolumeStatus

    @jsonName("volume_type")
    type: VolumeType

    @jsonName("size")
    sizeGb: Integer

    availabilityZone: String

    /// One for each server that has it attached.
    attachments: VolumeAttachmentList

    bootable: Boolean

    /// Whether several servers can attach it at once.
    @alias(["shareable"])
    @jsonName("multiattach")
    shared: Boolean

    encrypted: Boolean

    /// In operations a second, where it is provisioned.
    iops: ProvisionedRate

    /// In MiB a second, where it is provisioned.
    throughput: ProvisionedRate

    /// The snapshot that it was made from.
    snapshotId: String

    /// The backup that it was made from.
    @nullAsText
    backupId: String

    /// The image that it was made from. Most replies have this only as `image_id` in `imageMetadata`.
    @alias(["imageId", "imageRef"])
    imageId: String

    /// The volume that it was cloned from.
    @jsonName("source_volid")
    sourceVolumeId: String

    /// The properties of the image that it was made from.
    @jsonName("volume_image_metadata")
    imageMetadata: StringMap

    /// The user's entries and the cloud's, such as `__system__cmkid` (its KMS key), `hw:passthrough` (`true` for
    /// SCSI) and `orderID` (on pre-paid volumes).
    metadata: StringMap

    /// Cinder and the result of `update` leave them out. `volumes().getTags` always reads them.
    @tagForm("map")
    tags: Tags

    /// Tags that the cloud itself has set.
    @jsonName("sys_tags")
    @tagForm("map")
    systemTags: Tags

    serviceType: StorageService

    /// The dedicated storage pool that holds it.
    dedicatedStorageId: String

    dedicatedStorageName: String

    /// The World Wide Name by which a server knows it.
    wwn: String

    serialNumber: String
    enterpriseProjectId: String

    @jsonName("os-vol-tenant-attr:tenant_id")
    projectId: String

    userId: String
    createdAt: Timestamp
    updatedAt: Timestamp

    /// The storage back end that holds it.
    @jsonName("os-vol-host-attr:host")
    host: String

    @jsonName("consistencygroup_id")
    consistencyGroupId: String

    /// Reserved by the cloud; usually `disabled`.
    replicationStatus: String

    /// Reserved by the cloud.
    @jsonName("os-volume-replication:extended_status")
    extendedReplicationStatus: String

    /// How a move between back ends stands.
    @jsonName("os-vol-mig-status-attr:migstat")
    migrationStatus: String

    /// The id under which the back end knows it after a move.
    @jsonName("os-vol-mig-status-attr:name_id")
    migrationNameId: String

    /// What another service has locked it for.
    @jsonName("os-vendor-extended:lock_scene")
    lockScene: String

    /// The service that has locked it.
    @jsonName("os-vendor-extended:lock_source_service")
    lockSourceService: String

    /// The resource that has locked it.
    @jsonName("os-vendor-extended:lock_source_id")
    lockSourceId: String

    /// Where the cloud asks whether the lock still holds.
    @jsonName("os-vendor-extended:lock_check_endpoint")
    lockCheckEndpoint: String

    links: LinkList
}

/// The reply to a delete, which can be empty.
@internal
structure AcceptedDeletion {
    jobId: String
}

/// The state of a volume.
enum VolumeStatus {
    @pending
    CREATING = "creating"

    /// Ready, and attached to no server.
    AVAILABLE = "available"

    IN_USE = "in-use"

    @pending
    ATTACHING = "attaching"

    @pending
    DETACHING = "detaching"

    @pending
    EXTENDING = "extending"

    @pending
    BACKING_UP = "backing-up"

    @pending
    RESTORING_BACKUP = "restoring-backup"

    /// Returning to a snapshot.
    @pending
    ROLLING_BACK = "rollbacking"

    /// Being copied to an image.
    @pending
    UPLOADING = "uploading"

    /// Being filled from an image.
    @pending
    DOWNLOADING = "downloading"

    AWAITING_TRANSFER = "awaiting-transfer"

    DELETING = "deleting"

    @failed
    ERROR = "error"

    @failed
    ERROR_EXTENDING = "error_extending"

    @failed
    ERROR_RESTORING = "error_restoring"

    @failed
    ERROR_ROLLING_BACK = "error_rollbacking"

    @failed
    ERROR_DELETING = "error_deleting"
}

/// A class of disk. `volumeTypes()` tells which zones have which.
@equalAcrossServices
enum VolumeType {
    /// Common I/O, which most regions no longer sell.
    SATA

    /// High I/O.
    SAS

    /// General-purpose SSD.
    GPSSD

    /// Ultra-high I/O.
    SSD

    /// Extreme SSD.
    ESSD

    /// General-purpose SSD with provisioned IOPS and throughput.
    GPSSD2

    /// Extreme SSD with provisioned IOPS.
    ESSD2
}

/// The service that stores a volume.
enum StorageService {
    /// The shared pool.
    EVS

    /// Dedicated Distributed Storage.
    DSS

    /// Dedicated Enterprise Storage.
    DESS
}

/// A volume's connection to a server.
structure VolumeAttachment {
    @jsonName("attachment_id")
    @mayBeAbsent
    id: String

    /// The id of what is attached, which is the volume's.
    @jsonName("id")
    resourceId: String

    volumeId: String
    serverId: String

    /// Its device name, such as `/dev/vdb`. The operating system may choose another.
    device: String

    /// The physical host of the server.
    @jsonName("host_name")
    hostname: String

    attachedAt: Timestamp
}

list VolumeAttachmentList {
    member: VolumeAttachment
}

/// The IOPS or throughput that was bought for a volume.
structure ProvisionedRate {
    @mayBeAbsent
    id: String

    @jsonName("total_val")
    value: Integer

    @jsonName("frozened")
    frozen: Boolean
}

/// A volume that a search by tags found.
structure TaggedVolume {
    @jsonName("resource_id")
    id: String

    @jsonName("resource_name")
    name: String

    tags: Tags

    @jsonName("resource_detail")
    volume: Volume
}

/// The outcomes that the cloud reports together for an `unsubscribe`.
@internal
structure UnsubscribeBatch {
    results: UnsubscribeResultList
}

list UnsubscribeBatchList {
    member: UnsubscribeBatch
}

/// What became of one volume's subscription.
structure UnsubscribeResult {
    volumeId: String

    @jsonName("result")
    status: UnsubscribeStatus

    /// The refund's order. A subscription that had expired has none.
    orderId: String

    @jsonName("fail_reason")
    failureReason: String
}

list UnsubscribeResultList {
    member: UnsubscribeResult
}

/// Whether a subscription was ended.
enum UnsubscribeStatus {
    SUCCESS
    FAIL
}

map ValuesByKey {
    key: String
    value: StringList
}

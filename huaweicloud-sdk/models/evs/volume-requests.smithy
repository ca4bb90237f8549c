$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.common#DocumentMap
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.common#TagValuesList
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#camelCase
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#tagForm
use io.hwspring.cloud.traits#wrapped

@mixin
structure NewVolume {
    /// Up to 255 bytes.
    name: String

    description: String

    @required
    availabilityZone: String

    /// From 10 to 32,768, and no less than its source needs. A system disk can have from 1 to 1,024.
    @required
    @jsonName("size")
    sizeGb: Integer

    /// An image to fill it from.
    @jsonName("imageRef")
    imageId: String

    /// A snapshot to fill it from. The type must be that of the snapshot's volume.
    snapshotId: String

    /// A backup to fill it from.
    backupId: String

    /// Lets several servers attach it at once. False by default.
    @alias(["shareable"])
    @jsonName("multiattach")
    shared: Boolean
}

@mixin
structure NewCloudVolume with [NewVolume] {
    @required
    @jsonName("volume_type")
    type: VolumeType

    /// How many to create: 1 by default, at most 100, and only 1 from a backup. Several get numbered names.
    count: Integer

    /// Its encryption and device type.
    metadata: VolumeMetadataSpec

    @tagForm("map")
    tags: Tags

    enterpriseProjectId: String
}

@mixin
structure DedicatedPlacement {
    /// A dedicated storage pool to create it in.
    @beside
    @jsonName("OS-SCH-HNT:scheduler_hints")
    @wrapped("dedicated_storage_id")
    dedicatedStorageId: String
}

/// Volumes to create. At most one of `imageId`, `snapshotId` and `backupId` can be set.
structure CreateVolumeRequest with [NewCloudVolume, DedicatedPlacement] {
    /// The operations a second to provision. `GPSSD2` and `ESSD2` need it, and other types refuse it.
    iops: Integer

    /// The MiB a second to provision. `GPSSD2` needs it, and other types refuse it.
    @jsonName("throughput")
    throughputMibPerSecond: Integer

    /// A server to attach them to.
    @beside
    serverId: String

    /// Pay-per-use when left out.
    @beside
    @jsonName("bssParam")
    billing: BillingSpec
}

/// The settings that a new volume takes as metadata.
structure VolumeMetadataSpec {
    /// Encrypts it with `kmsKeyId`. A volume made from a snapshot inherits this instead.
    @jsonName("__system__encrypted")
    @spelt(["1", "0"])
    encrypted: Boolean

    @jsonName("__system__cmkid")
    kmsKeyId: String

    /// Makes it a SCSI device, which takes reservation commands, rather than a plain block device. False by default.
    @jsonName("hw:passthrough")
    @asString
    scsi: Boolean

    /// False makes a volume from a snapshot a linked clone rather than a copy.
    @spelt(["1", "0"])
    fullClone: Boolean

    /// Known from Huawei's SDK of 2020 alone; its values are unconfirmed.
    policy: String
}

/// How new volumes are paid for.
@camelCase
structure BillingSpec {
    /// `POSTPAID` by default.
    chargingMode: ChargingMode

    /// Required when pre-paid.
    periodType: PeriodType

    /// Required when pre-paid: 1 to 9 months, or 1 year.
    @jsonName("periodNum")
    periodCount: Integer

    /// Pays the order from the account's balance at once. By default it stays unpaid.
    @jsonName("isAutoPay")
    @asString
    autoPay: Boolean

    /// Renews for the same period whenever it ends. False by default.
    @jsonName("isAutoRenew")
    @asString
    autoRenew: Boolean
}

/// When a volume is paid for.
@equalAcrossServices
enum ChargingMode {
    /// By the month or year, in advance.
    PREPAID = "prePaid"

    /// By use.
    POSTPAID = "postPaid"
}

/// The unit of a pre-paid period.
@equalAcrossServices
enum PeriodType {
    MONTH = "month"
    YEAR = "year"
}

@mixin
structure Naming {
    /// Up to 255 bytes.
    @alias(["display_name"])
    name: String

    /// Up to 255 bytes.
    @alias(["display_description"])
    description: String
}

/// Changes to a volume.
structure UpdateVolumeRequest with [Naming] {}

@mixin
structure NewSize {
    /// The whole size afterwards, not the increase.
    @argument
    @jsonName("new_size")
    sizeGb: Integer
}

/// How to pay for a larger volume.
structure ExtendVolumeOptions with [NewSize] {
    /// Pays a pre-paid volume's order from the account's balance at once. By default it stays unpaid.
    @beside
    @jsonName("bssParam")
    @wrapped("isAutoPay")
    @asString
    autoPay: Boolean
}

/// The performance to provision.
structure UpdateVolumeQosRequest {
    @required
    iops: Integer

    /// `GPSSD2` needs it, and `ESSD2` refuses it.
    @jsonName("throughput")
    throughputMibPerSecond: Integer
}

@mixin
structure VolumeCriteria {
    name: String
    status: VolumeStatus
    availabilityZone: String

    /// Entries that their metadata must have.
    @asString
    metadata: StringMap

    /// `CREATED_AT` by default.
    sortKey: VolumeSortKey

    /// `DESC` by default.
    @jsonName("sort_dir")
    sortDirection: SortDirection
}

@mixin
structure StorageCriteria {
    id: String
    serviceType: StorageService
    dedicatedStorageId: String
    dedicatedStorageName: String

    /// `all_granted_eps` means every enterprise project that the caller may see.
    enterpriseProjectId: String
}

/// Narrows and orders a list of volumes.
structure VolumeFilter with [VolumeCriteria, StorageCriteria] {
    /// Up to 60 ids, which override `id`.
    @asString
    ids: StringList

    /// The server that has them attached.
    serverId: String

    /// The id that `volumeTypes()` gives, not the type's name.
    volumeTypeId: String

    /// Whether several servers can attach them at once.
    @jsonName("multiattach")
    shared: Boolean

    /// An entry that their metadata must not have: `hw:passthrough` with a boolean, or `__system__encrypted` with the
    /// number 0 or 1.
    @jsonName("not_metadata")
    @asString
    withoutMetadata: DocumentMap
}

/// What volumes are ordered by.
enum VolumeSortKey {
    CREATED_AT = "created_at"
    ID = "id"
    SIZE = "size"
    STATUS = "status"
}

/// The direction of an order.
@equalAcrossServices
enum SortDirection {
    ASC = "asc"
    DESC = "desc"
}

/// A search for volumes by their tags.
structure VolumeTagFilter {
    /// Up to 10 keys, all of which a volume must have, each with one of its values. No values means any.
    @required
    tags: TagValuesList

    matches: VolumeMatchList
}

/// A further condition in a search by tags.
structure VolumeMatch {
    @required
    key: VolumeMatchKey

    @required
    value: String
}

list VolumeMatchList {
    member: VolumeMatch
}

/// What a `VolumeMatch` compares.
enum VolumeMatchKey {
    /// Matches any name that contains the value.
    RESOURCE_NAME = "resource_name"

    SERVICE_TYPE = "service_type"
}

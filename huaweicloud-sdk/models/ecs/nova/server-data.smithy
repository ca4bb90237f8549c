$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#base64
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#tagForm
use io.hwspring.cloud.traits#wrapped

// What Nova's server operations take and give, where it differs from ECS.

@tagForm("=")
map NovaTags {
    key: String
    value: String
}

/// The id and name of a server, flavor or image.
structure NovaSummary {
    id: String
    name: String
    links: LinkList
}

/// Narrows a list of servers.
structure NovaServerFilter with [ServerMatching] {
    @jsonName("flavor")
    flavorId: String

    /// The cloud then ignores the other filters and does not page.
    @jsonName("image")
    imageId: String

    /// Part of an IPv4 address.
    @jsonName("ip")
    ipAddressContains: String

    host: String
    reservationId: String

    /// Servers that were deleted since then are listed too.
    @jsonName("changes-since")
    changedSince: Timestamp

    /// `CREATED_AT` by default, with the newest first.
    sortKey: NovaServerSortKey
}

/// What servers are sorted by.
enum NovaServerSortKey {
    CREATED_AT = "created_at"
    UPDATED_AT = "updated_at"
    ID = "uuid"
    NAME = "display_name"
    AVAILABILITY_ZONE = "availability_zone"
    FLAVOR = "instance_type_id"
    HOST = "host"
    KEY_PAIR_NAME = "key_name"
    PROJECT_ID = "project_id"
    USER_ID = "user_id"
    VM_STATE = "vm_state"
}

/// Servers to create.
structure NovaCreateServerRequest {
    @required
    name: String

    @required
    @jsonName("flavorRef")
    flavorId: String

    /// Needed unless one of `blockDevices` is the system disk.
    @jsonName("imageRef")
    imageId: String

    /// The first is the primary one.
    @required
    @jsonName("networks")
    nics: NovaNicSpecList

    @jsonName("block_device_mapping_v2")
    blockDevices: NovaBlockDeviceSpecList

    /// Names or ids; the default security group if left out.
    @jsonName("security_groups")
    @wrapped("name")
    securityGroupNames: StringList

    availabilityZone: String
    description: String

    @jsonName("adminPass")
    adminPassword: Secret

    @jsonName("key_name")
    keyPairName: String

    /// A script or Cloud-Init configuration, in Base64. `userDataText` takes plain text.
    @base64
    userData: Secret

    metadata: StringMap

    /// The fewest servers to accept; 1 by default.
    minCount: Integer

    /// The most to create; `minCount` by default.
    maxCount: Integer

    /// Makes the result hold only the reservation id, by which all the new servers can be listed.
    returnReservationId: Boolean

    /// Also puts its metadata on a drive of its own.
    @asString
    configDrive: Boolean

    @jsonName("OS-DCF:diskConfig")
    diskConfig: DiskConfig

    /// Files to write into the system. Huawei's current SDKs lack this; prefer `userData`.
    @singular("file")
    @jsonName("personality")
    files: FileSpecList

    /// Reserved.
    @jsonName("accessIPv4")
    accessIpv4: String

    /// Reserved.
    @jsonName("accessIPv6")
    accessIpv6: String

    /// When the cloud deletes the server: from half an hour to three years ahead.
    @jsonName("auto_terminate_time")
    autoDeleteAt: Timestamp

    @beside
    @jsonName("os:scheduler_hints")
    placement: NovaPlacementSpec
}

/// A network interface of a new server: an existing port, or a new one on a network.
structure NovaNicSpec {
    /// The id by which the VPC service knows the subnet.
    @jsonName("uuid")
    networkId: String

    @jsonName("port")
    portId: String

    /// A free one is picked by default.
    @jsonName("fixed_ip")
    ipAddress: String
}

list NovaNicSpecList {
    member: NovaNicSpec
}

/// A disk of a new server.
structure NovaBlockDeviceSpec {
    @required
    sourceType: NovaBlockSource

    /// The image, snapshot or disk that `sourceType` calls for.
    @jsonName("uuid")
    sourceId: String

    destinationType: NovaBlockDestination

    /// 0 for the system disk, -1 for a data disk.
    @asString
    bootIndex: Integer

    @jsonName("volume_size")
    sizeGb: Integer

    volumeType: VolumeType

    /// Deletes it with the server. False by default.
    deleteOnTermination: Boolean

    /// Such as `/dev/sdb`.
    @jsonName("device_name")
    device: String

    /// Such as `disk` or `cdrom`.
    deviceType: String

    @jsonName("disk_bus")
    bus: DiskBus

    /// The file system, such as `ext4`.
    guestFormat: String

    /// An older way to give `sourceId`.
    snapshotId: String

    /// An older way to give `sourceId`.
    volumeId: String
}

list NovaBlockDeviceSpecList {
    member: NovaBlockDeviceSpec
}

/// Where a disk's data comes from.
enum NovaBlockSource {
    BLANK = "blank"
    IMAGE = "image"
    SNAPSHOT = "snapshot"
    VOLUME = "volume"
}

/// Where a disk is kept.
enum NovaBlockDestination {
    /// In EVS, which is all that Huawei Cloud documents.
    VOLUME = "volume"

    LOCAL = "local"
}

/// Where new servers are to run.
structure NovaPlacementSpec with [Placing] {
    /// Reserved.
    @jsonName("different_host")
    awayFromServerIds: StringList

    /// Reserved.
    @jsonName("same_host")
    besideServerIds: StringList

    /// Reserved.
    @jsonName("build_near_host_ip")
    nearHostIp: String

    /// Reserved.
    cidr: String
}

/// What Nova tells of a server that it has begun to create.
structure NovaCreateServerResult {
    /// The first server's id; absent if the request set `returnReservationId`.
    @mayBeAbsent
    id: String

    @beside
    reservationId: String

    @jsonName("adminPass")
    adminPassword: Secret

    securityGroups: SecurityGroupRefList

    @jsonName("OS-DCF:diskConfig")
    diskConfig: DiskConfig

    links: LinkList
}

/// Changes to a server.
structure NovaUpdateServerRequest {
    name: String
    description: String

    /// Reserved.
    @jsonName("accessIPv4")
    accessIpv4: String

    /// Reserved.
    @jsonName("accessIPv6")
    accessIpv6: String
}

/// How to stop or restart a server.
structure NovaPowerOptions {
    /// `SOFT` by default.
    type: PowerMode
}

/// The image that a server is rebuilt from.
structure NovaRebuildServerRequest {
    @required
    @jsonName("imageRef")
    imageId: String

    /// A new name for the server.
    name: String

    @jsonName("adminPass")
    adminPassword: Secret

    metadata: StringMap
}

/// An image to make of a server.
structure NovaCreateImageRequest {
    @required
    name: String

    metadata: StringMap
}

structure NovaSecurityGroupInput {
    @argument
    @jsonName("name")
    securityGroupNameOrId: String
}

/// How to bind a floating IP.
structure NovaAddFloatingIpOptions {
    @argument
    @jsonName("address")
    ipAddress: String

    /// The server's address that it leads to; the first by default.
    @jsonName("fixed_address")
    privateIpAddress: String
}

$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#base64
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#camelCase
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#wrapped

// What creating a server takes.

@mixin
structure NewServer {
    /// Up to 128 characters. With a `count` above 1, the cloud adds a number such as `-0001`.
    @required
    name: String

    @required
    @jsonName("imageRef")
    imageId: String

    /// Such as `s6.small.1`.
    @required
    @jsonName("flavorRef")
    flavorId: String

    @required
    @jsonName("vpcid")
    vpcId: String

    /// The first is the primary one. All must be in the VPC.
    @required
    nics: NicSpecList

    @required
    rootVolume: RootVolumeSpec

    dataVolumes: DataVolumeSpecList

    @jsonName("publicip")
    publicIp: PublicIpSpec

    /// The default security group if left out.
    @jsonName("security_groups")
    @wrapped("id")
    securityGroupIds: StringList

    /// The cloud picks one by default.
    availabilityZone: String

    /// How many servers to create; 1 by default.
    count: Integer

    /// Lets the cloud put the servers in several zones. Leave `availabilityZone` out.
    @jsonName("batch_create_in_multi_az")
    spreadOverZones: Boolean

    /// With a `count` above 1, gives every server the name as it is, without a number.
    @jsonName("isAutoRename")
    allowSameName: Boolean

    description: String

    /// The password of root or Administrator, 8 to 26 characters. Give this or `keyPairName`.
    @jsonName("adminPass")
    adminPassword: Secret

    @jsonName("key_name")
    keyPairName: String

    /// A script or Cloud-Init configuration of up to 32 KB, in Base64. `userDataText` takes plain text.
    @base64
    userData: Secret

    /// Your own entries, and those that the cloud reads, such as `agency_name`. A pre-paid server with a key pair
    /// needs `op_svc_userid`, the id of the IAM user who owns the key pair.
    metadata: StringMap

    @jsonName("server_tags")
    tags: Tags

    /// Tags in the older form `key.value`. Prefer `tags`.
    @jsonName("tags")
    legacyTags: StringList

    /// When the cloud deletes a pay-per-use server: from half an hour to three years ahead.
    @jsonName("auto_terminate_time")
    autoDeleteAt: Timestamp

    @jsonName("os:scheduler_hints")
    placement: PlacementSpec

    /// Files to write into the system. Huawei's current SDKs lack this; prefer `userData`.
    @singular("file")
    @jsonName("personality")
    files: FileSpecList

    cpuOptions: CpuOptions
    securityOptions: SecurityOptions
    metadataOptions: MetadataOptions

    @jsonName("serial_console_options")
    @wrapped("enabled")
    serialConsoleEnabled: Boolean

    /// Lets the server run isolated enclaves, on flavors that have them.
    @jsonName("enclave_options")
    @wrapped("enabled")
    enclaveEnabled: Boolean

    /// Only checks the request: the call throws if it is wrong, and its job has nothing to await.
    @beside
    dryRun: Boolean
}

/// Servers to create.
structure CreateServerRequest with [NewServer] {
    /// Billing, the enterprise project and spot pricing.
    @jsonName("extendparam")
    options: CreateServerOptions
}

@mixin
structure NewServerOptions {
    /// The configured one by default.
    enterpriseProjectId: String

    @jsonName("regionID")
    regionId: String

    /// Restarts the server on another host when its own fails.
    @jsonName("support_auto_recovery")
    autoRecovery: Boolean

    @jsonName("marketType")
    marketType: MarketType

    /// The most to pay for a spot server each hour; the pay-per-use price by default.
    @jsonName("spotPrice")
    @asString
    spotPrice: BigDecimal

    /// The length of one period for which a spot server is not reclaimed.
    spotDurationHours: Integer

    /// The number of such periods.
    spotDurationCount: Integer

    interruptionPolicy: InterruptionPolicy

    /// Creates the disks before the server.
    @jsonName("diskPrior")
    @asString
    volumesFirst: Boolean

    /// JSON that names the backup vault and policy, as `vault_id` and `policy_id`.
    @jsonName("CB_CSBS_BACKUP")
    backupPolicy: JsonText
}

/// How new servers are billed and run.
structure CreateServerOptions with [NewServerOptions] {
    /// `POSTPAID` by default.
    @jsonName("chargingMode")
    chargingMode: ChargingMode

    /// Needed for pre-paid servers.
    @jsonName("periodType")
    periodType: PeriodType

    /// 1 to 9 months, or 1 to 3 years.
    @jsonName("periodNum")
    periodCount: Integer

    /// Pays the order from the account's balance. False by default.
    @jsonName("isAutoPay")
    @asString
    autoPay: Boolean

    @jsonName("isAutoRenew")
    @asString
    autoRenew: Boolean
}

/// How a resource is paid for.
@equalAcrossServices
enum ChargingMode {
    /// By the month or year, in advance.
    PREPAID = "prePaid"

    /// By use.
    POSTPAID = "postPaid"
}

/// The unit of a subscription's length.
@equalAcrossServices
enum PeriodType {
    MONTH = "month"
    YEAR = "year"
}

/// A market other than the ordinary one.
@equalAcrossServices
enum MarketType {
    /// Spare capacity, which is cheaper and can be reclaimed.
    SPOT = "spot"
}

/// When a spot server is released once the cloud reclaims it.
enum InterruptionPolicy {
    IMMEDIATE = "immediate"
    DELAY = "delay"
}

@mixin
structure NewNic {
    /// Give this or `portId`.
    subnetId: String

    /// An existing port to use.
    portId: String

    /// A free one is picked by default.
    ipAddress: String

    @jsonName("ipv6_enable")
    ipv6Enabled: Boolean

    /// The shared bandwidth through which its IPv6 address reaches the internet.
    @jsonName("ipv6_bandwidth")
    @wrapped("id")
    ipv6BandwidthId: String

    /// Makes it an elastic fabric interface, for RDMA.
    @jsonName("efi_enable")
    efiEnabled: Boolean
}

/// A network interface of a new server.
structure NicSpec with [NewNic] {
    /// Further source addresses that it may send from.
    allowedAddressPairs: AddressPairSpecList
}

list NicSpecList {
    member: NicSpec
}

/// An address that a network interface may send from.
structure AddressPairSpec {
    /// An address or a range.
    ipAddress: String

    macAddress: String
}

list AddressPairSpecList {
    member: AddressPairSpec
}

@mixin
structure NewVolume {
    @required
    @jsonName("volumetype")
    type: VolumeType

    /// Only for `GPSSD2` and `ESSD2`.
    iops: Integer

    /// Only for `GPSSD2`.
    @jsonName("throughput")
    throughputMibPerSecond: Integer

    /// Makes it a SCSI disk instead of a virtual block device.
    @jsonName("hw:passthrough")
    scsi: Boolean

    @jsonName("metadata")
    encryption: EncryptionSpec

    /// Set with `clusterId` to put the disk in dedicated storage.
    clusterType: ClusterType

    clusterId: String

    @jsonName("extendparam")
    options: VolumeOptions
}

/// The system disk of a new server.
structure RootVolumeSpec with [NewVolume] {
    /// Up to 1024, and at least what the image needs, which is the default.
    @jsonName("size")
    sizeGb: Integer
}

/// A data disk of a new server.
structure DataVolumeSpec with [NewVolume] {
    /// 10 to 32768.
    @required
    @jsonName("size")
    sizeGb: Integer

    /// Lets several servers attach it.
    @jsonName("multiattach")
    shared: Boolean

    @deprecated(message: "Use `shared`.")
    shareable: Boolean

    /// A data disk image to fill it from.
    @jsonName("data_image_id")
    imageId: String

    /// Deletes it with the server. False by default.
    deleteOnTermination: Boolean
}

list DataVolumeSpecList {
    member: DataVolumeSpec
}

/// A class of disk. Not every zone has every class.
@equalAcrossServices
enum VolumeType {
    /// Common I/O, which is no longer sold in most regions.
    SATA

    /// High I/O.
    SAS

    /// General-purpose SSD.
    GPSSD

    /// Ultra-high I/O.
    SSD

    /// Extreme SSD.
    ESSD

    /// General-purpose SSD with IOPS and throughput of your choice.
    GPSSD2

    /// Extreme SSD with IOPS of your choice.
    ESSD2

    /// High I/O, optimised for performance.
    CO_P1 = "co-p1"

    /// Ultra-high I/O, optimised for latency.
    UH_L1 = "uh-l1"
}

/// A kind of dedicated storage.
enum ClusterType {
    /// A pool of the Dedicated Distributed Storage Service.
    DSS
}

/// Where a new disk's data comes from, and the product that it is billed as.
@camelCase
structure VolumeOptions {
    /// The snapshot, or the original disk of a whole-server image, to fill it from.
    snapshotId: String

    @jsonName("resourceSpecCode")
    specCode: String
    resourceType: String
}

@mixin
structure Encrypting {
    @jsonName("__system__encrypted")
    @spelt(["1", "0"])
    encrypted: Boolean

    /// The key that encrypts the disk.
    @jsonName("__system__cmkid")
    kmsKeyId: String
}

/// How a new disk is encrypted.
structure EncryptionSpec with [Encrypting] {}

/// The elastic IP of a new server: an existing one, or one to allocate.
structure PublicIpSpec {
    /// An existing one that is not bound.
    @mayBeAbsent
    id: String

    @jsonName("eip")
    allocate: NewPublicIpSpec

    /// Releases it with the server. False by default.
    deleteOnTermination: Boolean
}

/// An elastic IP to allocate.
structure NewPublicIpSpec {
    @required
    @jsonName("iptype")
    type: PublicIpType

    @required
    bandwidth: BandwidthSpec

    /// The server's by default.
    @jsonName("extendparam")
    @wrapped("chargingMode")
    chargingMode: ChargingMode
}

/// The line that an elastic IP is on. Regions differ in which they have.
@equalAcrossServices
enum PublicIpType {
    DYNAMIC_BGP = "5_bgp"
    STATIC_BGP = "5_sbgp"
    CHINA_TELECOM = "5_telcom"
    CHINA_UNICOM = "5_union"
    CHINA_MOBILE = "5_chinamobile"
}

/// The bandwidth of a new elastic IP.
structure BandwidthSpec {
    @required
    @jsonName("sharetype")
    shareType: BandwidthShareType

    /// Needed for a dedicated bandwidth.
    @jsonName("size")
    sizeMbps: Integer

    /// The shared bandwidth to join.
    @mayBeAbsent
    id: String

    /// By size if left out.
    @jsonName("chargemode")
    chargeMode: BandwidthChargeMode
}

/// Whether a bandwidth serves one address or several.
@equalAcrossServices
enum BandwidthShareType {
    DEDICATED = "PER"
    SHARED = "WHOLE"
}

/// What a bandwidth's bill rests on.
@equalAcrossServices
enum BandwidthChargeMode {
    BANDWIDTH = "bandwidth"
    TRAFFIC = "traffic"
}

@mixin
structure Placing {
    @jsonName("group")
    serverGroupId: String

    tenancy: Tenancy

    /// With `DEDICATED`, the host to use; the cloud picks one of yours by default.
    dedicatedHostId: String
}

/// Where new servers are to run.
structure PlacementSpec with [Placing] {}

/// A file to write into a new server.
structure FileSpec {
    @required
    path: String

    /// In Base64. `contentsText` takes plain text.
    @required
    @base64
    contents: Secret
}

list FileSpecList {
    member: FileSpec
}

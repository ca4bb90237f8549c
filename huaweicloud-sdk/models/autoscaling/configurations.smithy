$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#base64
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#wrapped

/// Scaling configurations: the templates from which groups make servers. They cannot be changed.
@accessor(name: "configurations")
@errorRules([
    // A group uses the configuration.
    { means: "conflict", codes: ["AS.1006"] }
])
resource Configurations {}

/// Creates a configuration, and gives its id.
@call(method: "POST", path: "/autoscaling-api/v1/{project_id}/scaling_configuration", envelope: "instance_config")
@returns(type: String, at: "scaling_configuration_id")
@behind("create")
operation ConfigurationsSendCreate {
    input: CreateConfigurationRequest
}

/// Reads a configuration.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_configuration/{configuration_id}")
@returns(type: ScalingConfiguration, at: "scaling_configuration")
operation ConfigurationsGet {}

/// Lists the project's configurations.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/scaling_configuration")
@lists(
    of: ScalingConfiguration
    at: "scaling_configurations"
    style: "offset"
    cursor: "start_number"
    max: 100
    total: "total_number"
)
operation ConfigurationsList {
    input: ConfigurationFilter
}

/// Deletes a configuration that no group uses.
@call(method: "DELETE", path: "/autoscaling-api/v1/{project_id}/scaling_configuration/{configuration_id}")
operation ConfigurationsDelete {}

/// Deletes up to 50 configurations that no group uses.
@call(method: "POST", path: "/autoscaling-api/v1/{project_id}/scaling_configurations")
operation ConfigurationsDeleteAll {
    input: ConfigurationIds
}

/// The input of `deleteAll`.
structure ConfigurationIds {
    @argument
    @jsonName("scaling_configuration_id")
    configurationIds: StringList
}

/// A scaling configuration.
structure ScalingConfiguration {
    @jsonName("scaling_configuration_id")
    id: String

    @jsonName("scaling_configuration_name")
    name: String

    @jsonName("instance_config")
    template: ServerTemplate

    /// The group that uses it, if any.
    @jsonName("scaling_group_id")
    groupId: String

    @jsonName("tenant")
    projectId: String

    @jsonName("create_time")
    createdAt: Timestamp
}

@mixin
structure ServerSettings {
    /// Such as `s6.small.1`, or up to ten separated by commas.
    @jsonName("flavorRef")
    flavorId: String

    @jsonName("multi_flavor_priority_policy")
    flavorPolicy: FlavorPolicy

    @jsonName("imageRef")
    imageId: String

    /// One system disk, and any data disks.
    @jsonName("disk")
    volumes: VolumeTemplateList

    @jsonName("key_name")
    keyPairName: String

    /// They win over those of the group.
    @wrapped("id")
    @jsonName("security_groups")
    securityGroupIds: StringList

    @wrapped("eip")
    publicIp: PublicIpTemplate

    /// A script or Cloud-Init configuration of up to 32 KB, in Base64.
    @base64
    userData: Secret

    /// Treated as a secret, since its entry `admin_pass` is the password of a Windows server.
    @singular("metadataItem")
    metadata: SecretMap

    /// Up to five files to write into the system.
    @singular("file")
    @jsonName("personality")
    files: FileTemplateList

    serverGroupId: String

    tenancy: Tenancy

    /// With `DEDICATED`, the host to use; the cloud picks one of yours by default.
    dedicatedHostId: String

    marketType: MarketType

    /// 1 turns hyper-threading off, and 2 on.
    @wrapped("hw_cpu_threads")
    @jsonName("cpu_options")
    threadsPerCore: Integer

    /// A server whose flavor, image and disks are copied.
    @jsonName("instance_id")
    sourceServerId: String
}

/// What each server made from a configuration is like.
structure ServerTemplate with [ServerSettings] {
    @jsonName("instance_name")
    sourceServerName: String

    @jsonName("key_fingerprint")
    keyPairFingerprint: String

    @jsonName("adminPass")
    adminPassword: Secret
}

/// A configuration to create. It needs a flavor, an image and a system disk, unless it copies a server or another
/// configuration.
structure CreateConfigurationRequest with [ServerSettings] {
    /// Up to 64 letters, digits, hyphens and underscores.
    @beside
    @jsonName("scaling_configuration_name")
    name: String

    /// A configuration that gives whatever is not set here.
    @beside
    @jsonName("source_scaling_configuration_id")
    sourceConfigurationId: String
}

/// Narrows a list of configurations.
structure ConfigurationFilter {
    @jsonName("scaling_configuration_name")
    name: String

    imageId: String
}

@sensitive
map SecretMap {
    key: String

    value: String
}

/// A disk that each server gets.
structure VolumeTemplate {
    @required
    @jsonName("disk_type")
    role: VolumeRole

    @required
    @jsonName("volume_type")
    type: VolumeType

    @required
    @jsonName("size")
    sizeGb: Integer

    /// Only for `GPSSD2` and `ESSD2`.
    iops: Integer

    /// Only for `GPSSD2`.
    @jsonName("throughput")
    throughputMibPerSecond: Integer

    /// A data disk image to fill it from.
    @jsonName("data_disk_image_id")
    imageId: String

    /// With a whole-server image, the backup of the disk to fill it from.
    snapshotId: String

    /// The pool of dedicated storage to put it in.
    dedicatedStorageId: String

    @jsonName("metadata")
    encryption: VolumeEncryption
}

list VolumeTemplateList {
    member: VolumeTemplate
}

/// How a disk is encrypted.
structure VolumeEncryption {
    @spelt(["1", "0"])
    @jsonName("__system__encrypted")
    encrypted: Boolean

    /// The key that encrypts the disk.
    @jsonName("__system__cmkid")
    kmsKeyId: String
}

/// What a disk is for.
enum VolumeRole {
    SYSTEM = "SYS"
    DATA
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

    /// General-purpose SSD with IOPS and throughput of your choice.
    GPSSD2

    /// Extreme SSD with IOPS of your choice.
    ESSD2

    /// High I/O, optimised for performance.
    CO_P1 = "co-p1"

    /// Ultra-high I/O, optimised for latency.
    UH_L1 = "uh-l1"
}

/// The elastic IP that each server gets.
structure PublicIpTemplate {
    @required
    @jsonName("ip_type")
    type: PublicIpType

    @required
    bandwidth: BandwidthTemplate
}

/// The line that an elastic IP is on. Regions differ in which they have.
@equalAcrossServices
enum PublicIpType {
    DYNAMIC_BGP = "5_bgp"
    STATIC_BGP = "5_sbgp"
    CHINA_TELECOM = "5_telcom"
    CHINA_UNICOM = "5_union"
}

/// The bandwidth of each server's elastic IP.
structure BandwidthTemplate {
    @required
    shareType: BandwidthShareType

    /// Needed for a dedicated bandwidth.
    @jsonName("size")
    sizeMbps: Integer

    /// Needed for a dedicated bandwidth.
    @jsonName("charging_mode")
    chargeMode: BandwidthChargeMode

    /// The shared bandwidth to join.
    @mayBeAbsent
    id: String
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

/// A file to write into each server.
structure FileTemplate {
    @required
    path: String

    /// In Base64.
    @required
    @base64
    @jsonName("content")
    contents: Secret
}

list FileTemplateList {
    member: FileTemplate
}

/// How a group picks among several flavors.
enum FlavorPolicy {
    /// In the order given. The default.
    PICK_FIRST

    /// The cheapest first.
    COST_FIRST
}

/// Whose hosts the servers run on, if not shared ones.
@equalAcrossServices
enum Tenancy {
    DEDICATED = "dedicated"
}

/// A market other than the ordinary one.
@equalAcrossServices
enum MarketType {
    /// Spare capacity, which is cheaper and can be reclaimed.
    SPOT = "spot"
}

$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists

/// The sizes that servers come in.
@accessor(name: "flavors")
resource Flavors {}

/// Reads a flavor.
@behind("get")
@call(method: "GET", path: "/v1/{project_id}/cloudservers/flavors")
@lists(of: Flavor, at: "flavors")
operation FlavorsListById {
    input := {
        @argument
        flavorId: String
    }
}

/// Lists flavors. Without a zone in the filter, those that are no longer sold are among them.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/flavors")
@lists(of: Flavor, at: "flavors", style: "marker", max: 1000, mayBeIgnored: true)
operation FlavorsList {
    input: FlavorFilter
}

/// Lists the flavors that a server, or any server of one flavor, can be resized to.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/resize_flavors")
@lists(of: Flavor, at: "flavors", style: "marker", max: 1000, mayBeIgnored: true)
operation FlavorsListResizeTargets {
    input: ResizeTargetFilter
}

/// Lists where and on which terms flavors are on sale.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/flavor-sell-policies")
@lists(of: SellPolicy, at: "sell_policies", style: "marker", max: 1000)
operation FlavorsListSellPolicies {
    input: SellPolicyFilter
}

/// Lists the zones that have a flavor, and whether they have plenty of it.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/flavors/{flavor_id}/resources")
@lists(of: FlavorCapacity, at: "resources")
operation FlavorsListCapacity {
    input: FlavorCapacityFilter
}

/// A size of server.
structure Flavor {
    /// Such as `s6.small.1`.
    id: String

    name: String
    vcpus: Integer

    @jsonName("ram")
    ramMb: Integer

    /// 0 means that the flavor does not limit the system disk.
    @jsonName("disk")
    diskGb: Integer

    /// Nova leaves these out, and has `getExtraSpecs` for them.
    @jsonName("os_extra_specs")
    @alias(["extra_specs"])
    extraSpecs: FlavorExtraSpecs

    /// How many disks and network interfaces a server of this flavor takes.
    @jsonName("attachableQuantity")
    capacity: AttachmentCapacity

    /// Whether every project can use it.
    @jsonName("os-flavor-access:is_public")
    publiclyAvailable: Boolean

    @jsonName("OS-FLV-DISABLED:disabled")
    disabled: Boolean

    /// Reserved.
    @jsonName("swap")
    swapMb: Integer

    /// Reserved.
    @jsonName("OS-FLV-EXT-DATA:ephemeral")
    ephemeralGb: Integer

    /// Reserved.
    rxtxFactor: Double

    /// Reserved.
    rxtxQuota: Integer

    /// Reserved.
    rxtxCap: Integer

    /// Reserved, and of no known shape.
    instanceQuota: Document

    links: LinkList
}

/// A flavor's hardware, limits and terms of sale. Keys that have no member here are in `extras()`.
structure FlavorExtraSpecs {
    /// The class of flavor, such as `normal`, `computingv3` or `highmem`.
    @jsonName("ecs:performancetype")
    performanceType: String

    /// Such as `s6`.
    @jsonName("ecs:generation")
    generation: String

    /// `arm64` for Kunpeng; usually absent for x86.
    @jsonName("ecs:instance_architecture")
    architecture: String

    /// `CloudCompute` for KVM, `FusionCompute` for Xen.
    @jsonName("ecs:virtualization_env_types")
    virtualizationType: String

    /// The kind of host that it runs on.
    resourceType: String

    @jsonName("info:cpu:name")
    cpuName: String

    @jsonName("hw:numa_nodes")
    numaNodes: Integer

    /// Whether it has a high-precision timer.
    @jsonName("hpet_support")
    hpetSupported: Boolean

    @jsonName("security:enclave_supported")
    enclaveSupported: Boolean

    @jsonName("info:features")
    features: JsonText

    /// For the region; absent means `NORMAL`.
    @jsonName("cond:operation:status")
    saleStatus: FlavorSaleStatus

    /// The zones that differ from `saleStatus`, each as `zone(status)`.
    @jsonName("cond:operation:az")
    @joined(",")
    saleStatusByZone: StringList

    @jsonName("cond:spot:operation:status")
    spotSaleStatus: FlavorSaleStatus

    /// The zones that differ from `spotSaleStatus`, each as `zone(status)`.
    @jsonName("cond:spot:operation:az")
    @joined(",")
    spotSaleStatusByZone: StringList

    /// The ways in which it can be paid for; absent means all.
    @jsonName("cond:operation:charge")
    chargingModes: String

    /// `charge` if a stopped server is still billed, `free` if it is not.
    @jsonName("cond:operation:charge:stop")
    chargeWhenStopped: String

    /// The roles that an account needs to use it.
    @jsonName("cond:operation:roles")
    requiredRoles: String

    @jsonName("cond:compute")
    computeConstraints: String

    /// Whether a running server can be resized.
    @jsonName("cond:compute:live_resizable")
    liveResizable: Boolean

    @jsonName("cond:network")
    networkConstraints: String

    @jsonName("cond:storage")
    storageConstraints: String

    /// The classes of disk that it takes.
    @jsonName("cond:storage:type")
    volumeTypes: String

    @jsonName("quota:max_rate")
    maxBandwidthMbps: Integer

    @jsonName("quota:min_rate")
    assuredBandwidthMbps: Integer

    @jsonName("quota:max_pps")
    maxPacketsPerSecond: Long

    @jsonName("quota:vif_max_num")
    maxNics: Integer

    @jsonName("quota:sub_network_interface_max_num")
    maxSupplementaryNics: Integer

    /// `enhanced` for enhanced networking.
    @jsonName("instance_vnic:type")
    nicType: String

    @jsonName("instance_vnic:instance_bandwidth")
    nicBandwidthMbps: Integer

    @jsonName("instance_vnic:max_count")
    maxEnhancedNics: Integer

    @jsonName("network_interface:traffic_mirroring_supported")
    trafficMirroringSupported: Boolean

    /// The model, number and size of its local disks, joined by colons.
    @jsonName("quota:local_disk")
    localDisks: String

    /// The model, number and size of its NVMe disks, joined by colons.
    @jsonName("quota:nvme_ssd")
    nvmeDisks: String

    /// Whether Xen's persistent grants speed up its disks.
    @jsonName("extra_spec:io:persistent_grant")
    persistentGrant: Boolean

    /// The number and model of its GPUs, for display.
    @jsonName("info:gpu:name")
    gpuName: String

    @jsonName("info:gpus")
    gpus: JsonText

    @jsonName("quota:gpu")
    gpuQuotaName: String

    @jsonName("pci_passthrough:enable_gpu")
    gpuPassthrough: Boolean

    @jsonName("pci_passthrough:gpu_specs")
    gpuSpecs: String

    /// The model and number of its pass-through devices.
    @jsonName("pci_passthrough:alias")
    pciAlias: String

    @jsonName("info:asic_accelerators")
    asicAccelerators: JsonText
}

/// Whether a flavor can be bought.
enum FlavorSaleStatus {
    NORMAL = "normal"

    /// On sale and recommended.
    PROMOTED = "promotion"

    BETA = "obt"
    BETA_SOLD_OUT = "obt_sellout"
    SOLD_OUT = "sellout"
    WITHDRAWN = "abandon"
}

/// Narrows a list of flavors.
structure FlavorFilter {
    /// Only flavors that are on sale in this zone.
    availabilityZone: String
}

@mixin
structure FlavorSorting {
    /// `ID` by default.
    sortKey: FlavorSortKey

    @jsonName("sort_dir")
    sortDirection: SortDirection
}

/// What is to be resized. Give one of `serverId`, `sourceFlavorId` and `sourceFlavorName`.
structure ResizeTargetFilter with [FlavorSorting] {
    @jsonName("instance_uuid")
    serverId: String

    sourceFlavorId: String
    sourceFlavorName: String
}

/// What flavors are sorted by.
enum FlavorSortKey {
    ID = "flavorid"
    NAME = "name"
    VCPUS = "vcpus"
    RAM = "memory_mb"
    DISK = "root_gb"
}

/// The direction of a sort.
@equalAcrossServices
enum SortDirection {
    ASC = "asc"
    DESC = "desc"
}

/// One way in which a flavor is sold in one zone.
structure SellPolicy {
    id: String
    flavorId: String

    @jsonName("availability_zone_id")
    availabilityZone: String

    @jsonName("sell_status")
    status: SellStatus

    @jsonName("sell_mode")
    mode: SellMode

    @jsonName("spot_options")
    spotTerms: SpotTerms
}

/// For how long a spot server can be kept from being reclaimed.
structure SpotTerms {
    @jsonName("longest_spot_duration_hours")
    maxDurationHours: Integer

    @jsonName("largest_spot_duration_count")
    maxDurationCount: Integer

    interruptionPolicy: InterruptionPolicy
}

/// Whether any of a flavor is left.
enum SellStatus {
    AVAILABLE = "available"
    SOLD_OUT = "sellout"
}

/// A way of buying servers.
enum SellMode {
    PREPAID = "prePaid"
    POSTPAID = "postPaid"
    SPOT = "spot"
    RESERVED = "ri"
}

/// Narrows a list of sell policies.
structure SellPolicyFilter {
    flavorId: String

    @jsonName("availability_zone_id")
    availabilityZone: String

    @jsonName("sell_status")
    status: SellStatus

    @jsonName("sell_mode")
    mode: SellMode

    @jsonName("longest_spot_duration_hours")
    maxDurationHours: Integer

    @jsonName("longest_spot_duration_hours_gt")
    maxDurationHoursAbove: Integer

    @jsonName("largest_spot_duration_count")
    maxDurationCount: Integer

    @jsonName("largest_spot_duration_count_gt")
    maxDurationCountAbove: Integer

    interruptionPolicy: InterruptionPolicy
}

/// A zone's stock of a flavor.
structure FlavorCapacity {
    regionId: String
    availabilityZone: String

    /// Whether the zone has plenty.
    @jsonName("prefer")
    preferred: Boolean
}

/// The stock to ask about.
structure FlavorCapacityFilter {
    /// How many servers are wanted.
    count: Integer

    @joined(",")
    regionIds: StringList
}

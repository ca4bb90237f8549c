$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#gone
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#tagForm
use io.hwspring.cloud.traits#wrapped

// What the cloud tells of a server, and how lists of them are narrowed.

@mixin
structure ServerFacts {
    id: String
    name: String
    status: ServerStatus
    description: String
    flavor: ServerFlavor

    /// Absent for a server that was started from an existing disk.
    @jsonName("image")
    @wrapped("id")
    imageId: String

    /// Its private and elastic addresses, by the id of their VPC or network.
    addresses: AddressMap

    securityGroups: SecurityGroupRefList

    @jsonName("key_name")
    keyPairName: String

    @tagForm("=")
    tags: Tags

    /// Your own entries and the cloud's, such as `vpc_id`, `os_type` and `charging_mode`.
    metadata: StringMap

    locked: Boolean

    /// Why it is in `ERROR`.
    fault: ServerFault

    cpuOptions: CpuOptions

    /// Shared by bare-metal servers that were provisioned together as a cabinet.
    @jsonName("spod_id")
    superPodId: String

    enterpriseProjectId: String

    @jsonName("tenant_id")
    projectId: String

    /// The IAM user who created it.
    userId: String

    @jsonName("created")
    createdAt: Timestamp

    @jsonName("updated")
    updatedAt: Timestamp
}

/// A virtual machine. Nova leaves out the fields that are Huawei's own, and of the flavor gives only the id.
structure Server with [ServerFacts] {
    @jsonName("OS-EXT-AZ:availability_zone")
    availabilityZone: String

    @jsonName("os-extended-volumes:volumes_attached")
    volumes: ServerVolumeList

    @jsonName("network_interfaces")
    nics: ServerNicList

    @jsonName("OS-EXT-STS:power_state")
    powerState: PowerState

    @jsonName("OS-EXT-STS:vm_state")
    vmState: VmState

    /// What is being done to it, such as `powering-off`; absent when nothing is.
    @jsonName("OS-EXT-STS:task_state")
    taskState: String

    @jsonName("progress")
    progressPercent: Integer

    /// The name inside the operating system.
    @jsonName("OS-EXT-SRV-ATTR:hostname")
    hostname: String

    /// In Base64.
    @jsonName("OS-EXT-SRV-ATTR:user_data")
    userData: Secret

    /// Such as `/dev/vda`.
    @jsonName("OS-EXT-SRV-ATTR:root_device_name")
    rootDeviceName: String

    /// Shared by the servers that one request created.
    @jsonName("OS-EXT-SRV-ATTR:reservation_id")
    reservationId: String

    /// Its place among those servers, from 0.
    @jsonName("OS-EXT-SRV-ATTR:launch_index")
    launchIndex: Integer

    /// Its name on the hypervisor.
    @jsonName("OS-EXT-SRV-ATTR:instance_name")
    instanceName: String

    @jsonName("OS-EXT-SRV-ATTR:kernel_id")
    kernelId: String

    @jsonName("OS-EXT-SRV-ATTR:ramdisk_id")
    ramdiskId: String

    /// The same for the project's servers that share a host.
    @jsonName("hostId")
    hostId: String

    @jsonName("OS-EXT-SRV-ATTR:host")
    host: String

    hostStatus: HostStatus

    @jsonName("OS-EXT-SRV-ATTR:hypervisor_hostname")
    hypervisorHostname: String

    hypervisor: Hypervisor

    @jsonName("os:scheduler_hints")
    placement: Placement

    /// The reserved capacity that it uses.
    capacityReservationId: String

    @jsonName("capacity_reservation_specification")
    capacityReservation: CapacityReservation

    securityOptions: SecurityOptions

    @jsonName("enclave_options")
    @wrapped("enabled")
    enclaveEnabled: Boolean

    @jsonName("OS-DCF:diskConfig")
    diskConfig: DiskConfig

    /// Whether its metadata is also on a drive of its own.
    configDrive: Boolean

    /// Reserved; see `addresses`.
    @jsonName("accessIPv4")
    accessIpv4: String

    /// Reserved; see `addresses`.
    @jsonName("accessIPv6")
    accessIpv6: String

    /// Tags that the cloud sets.
    @jsonName("sys_tags")
    systemTags: Tags

    @jsonName("OS-SRV-USG:launched_at")
    launchedAt: Timestamp

    @jsonName("OS-SRV-USG:terminated_at")
    deletedAt: Timestamp

    /// When the cloud will delete it.
    @jsonName("auto_terminate_time")
    autoDeleteAt: Timestamp

    links: LinkList
}

/// A server in short. Members that have a `ServerField` are set only if the filter asked for them.
structure ServerSummary with [ServerFacts] {
    availabilityZone: String

    @jsonName("volumes_attached")
    volumes: ServerVolumeList

    powerState: PowerState
    vmState: VmState

    /// What is being done to it, such as `powering-off`; absent when nothing is.
    taskState: String

    inRecycleBin: Boolean

    @jsonName("market_info")
    billing: ServerBilling

    rootDeviceName: String
    tenancy: Tenancy
    dedicatedHostId: String
    launchedAt: Timestamp
}

/// The state of a server.
enum ServerStatus {
    /// Being created.
    BUILD

    /// Running.
    ACTIVE

    /// Stopped.
    SHUTOFF

    REBOOT
    HARD_REBOOT

    /// Its system is being installed afresh.
    REBUILD

    MIGRATING
    RESIZE

    /// Resized, until that is confirmed or reverted.
    VERIFY_RESIZE

    REVERT_RESIZE
    PAUSED
    SUSPENDED
    RESCUE
    SHELVED
    SHELVED_OFFLOADED

    @failed
    ERROR

    /// Deleted, but it can still be restored.
    SOFT_DELETED

    @gone
    DELETED

    UNKNOWN
}

/// The last stable state of a server, whatever is being done to it.
enum VmState {
    BUILDING = "building"
    ACTIVE = "active"
    STOPPED = "stopped"
    RESIZED = "resized"
    PAUSED = "paused"
    SUSPENDED = "suspended"
    RESCUED = "rescued"
    SHELVED = "shelved"
    SHELVED_OFFLOADED = "shelved_offloaded"
    ERROR = "error"
    DELETED = "deleted"
}

/// The state of a server as its hypervisor sees it.
intEnum PowerState {
    NO_STATE = 0
    RUNNING = 1
    PAUSED = 3
    SHUTDOWN = 4
    CRASHED = 6
    SUSPENDED = 7
}

/// The state of the host that a server runs on.
enum HostStatus {
    UP
    DOWN
    MAINTENANCE
    UNKNOWN
}

/// Whether the system disk's partition is grown to fill the disk.
enum DiskConfig {
    AUTO
    MANUAL
}

/// Whether a server shares its host with other accounts.
enum Tenancy {
    SHARED = "shared"
    DEDICATED = "dedicated"
}

/// The flavor that a server has.
structure ServerFlavor {
    id: String
    name: String
    vcpus: Integer

    @jsonName("ram")
    ramMb: Integer

    /// 0 means that the flavor does not limit the system disk.
    @jsonName("disk")
    diskGb: Integer

    gpus: AcceleratorList
    asicAccelerators: AcceleratorList
    links: LinkList
}

/// GPUs or other accelerator cards of one model.
structure Accelerator {
    name: String
    count: Integer
    memoryMb: Integer
}

list AcceleratorList {
    member: Accelerator
}

/// An IP address of a server.
structure ServerAddress {
    @jsonName("addr")
    ipAddress: String

    /// 4 or 6.
    @jsonName("version")
    ipVersion: Integer

    @jsonName("OS-EXT-IPS:type")
    type: AddressType

    /// Whether it is on the primary network interface.
    primary: Boolean

    @jsonName("OS-EXT-IPS:port_id")
    portId: String

    @jsonName("OS-EXT-IPS-MAC:mac_addr")
    macAddress: String
}

list ServerAddressList {
    member: ServerAddress
}

map AddressMap {
    key: String
    value: ServerAddressList
}

/// Where an address can be reached from.
enum AddressType {
    /// A private address.
    FIXED = "fixed"

    /// An elastic IP.
    FLOATING = "floating"
}

/// A network interface, as its server shows it.
structure ServerNic {
    portId: String
    subnetId: String
    primary: Boolean
    ipAddresses: StringList
    ipv6Addresses: StringList

    @jsonName("association")
    @wrapped("public_ip_address")
    publicIpAddress: String
}

list ServerNicList {
    member: ServerNic
}

/// A disk, as its server shows it.
structure ServerVolume {
    id: String

    /// Such as `/dev/vdb`.
    device: String

    /// 0 for the system disk.
    @jsonName("bootIndex")
    bootIndex: Integer

    @jsonName("size")
    sizeGb: Integer

    /// Whether it is deleted with the server.
    deleteOnTermination: Boolean
}

list ServerVolumeList {
    member: ServerVolume
}

/// A security group that a server is in. Nova gives only its name.
structure SecurityGroupRef {
    @mayBeAbsent
    id: String

    name: String
}

list SecurityGroupRefList {
    member: SecurityGroupRef
}

/// What went wrong with a server.
structure ServerFault {
    code: Integer
    message: String
    details: String

    @jsonName("created")
    createdAt: Timestamp
}

/// Where a server was asked to run.
structure Placement {
    @jsonName("group")
    serverGroupIds: StringList

    tenancy: Tenancy

    @jsonName("dedicated_host_id")
    dedicatedHostIds: StringList

    @jsonName("guestos_product_name")
    guestOsProductNames: StringList

    /// The cloud's own hint for bare-metal servers in a dedicated cloud.
    @jsonName("dec_baremetal")
    dedicatedBareMetal: StringList
}

/// The software that runs a server.
structure Hypervisor {
    @jsonName("hypervisor_type")
    type: String

    /// Reserved.
    csdHypervisor: String
}

/// Which reserved capacity a server may use.
structure CapacityReservation {
    @mayBeAbsent
    id: String

    preference: CapacityPreference
}

/// Whether a server uses reserved capacity.
enum CapacityPreference {
    NONE = "none"
    TARGETED = "targeted"
}

/// How a server is paid for.
structure ServerBilling {
    @jsonName("charge_mode")
    chargingMode: ServerChargingMode

    /// When a pre-paid server's subscription ends.
    @jsonName("prepaid_info")
    @wrapped("expired_time")
    expiresAt: Timestamp
}

/// The ways of paying for a server, as summaries spell them.
enum ServerChargingMode {
    PREPAID = "prepaid"
    POSTPAID = "postpaid"
    SPOT = "spot"
}

/// How a server's processors are set up.
structure CpuOptions {
    /// 1 turns hyper-threading off, 2 turns it on.
    @jsonName("hw:cpu_threads")
    threadsPerCore: Integer
}

/// A server's protection against tampering with its start.
structure SecurityOptions {
    secureBootEnabled: Boolean
    tpmEnabled: Boolean
}

/// How programs on a server may reach the metadata service.
structure MetadataOptions {
    /// Whether they can reach it at all.
    @jsonName("http_endpoint")
    @spelt(["enabled", "disabled"])
    enabled: Boolean

    @jsonName("http_tokens")
    tokens: MetadataTokens
}

/// Whether a request to the metadata service must carry a token.
enum MetadataTokens {
    OPTIONAL = "optional"
    REQUIRED = "required"
}

@mixin
structure ServerMatching {
    /// Matches any name that contains this text. The cloud reads it as a pattern, so `.` is any character.
    name: String

    status: ServerStatus

    /// Only servers that have this tag, as `key` or `key=value`.
    @jsonName("tags")
    tag: String

    /// Only servers that lack this tag. `__type_baremetal` leaves out bare-metal servers.
    @jsonName("not-tags")
    withoutTag: String
}

/// Narrows a list of servers.
structure ServerFilter with [ServerMatching] {
    /// Up to 100. The cloud then ignores the other filters, and gives a server with only `id` and `fault` for an id
    /// that it does not know.
    @jsonName("server_id")
    @joined(",")
    ids: StringList

    @jsonName("flavor")
    flavorId: String

    /// A private IPv4 address.
    @jsonName("ip_eq")
    ipAddress: String

    /// Part of a private IPv4 address.
    @jsonName("ip")
    ipAddressContains: String

    reservationId: String

    /// `all_granted_eps` means every enterprise project that the caller may see.
    enterpriseProjectId: String
}

/// Narrows a list of server summaries, and says what they are to hold.
structure ServerSummaryFilter with [ServerMatching] {
    @mayBeAbsent
    id: String

    flavorName: String
    imageId: String

    @jsonName("availability_zone_eq")
    availabilityZone: String

    @jsonName("availability_zone")
    availabilityZoneContains: String

    /// Only servers that have this metadata, as `key=value`.
    @jsonName("metadata")
    metadataItem: String

    @jsonName("metadata-key")
    metadataKey: String

    /// That the filter spells modes as the reply does is unconfirmed.
    chargingMode: ServerChargingMode

    @jsonName("key_name")
    keyPairName: String

    launchedSince: Timestamp
    inRecycleBin: Boolean

    @jsonName("spod_id")
    superPodId: String

    /// `all_granted_eps` means every enterprise project that the caller may see.
    enterpriseProjectId: String

    /// What to include beyond the basic facts.
    @jsonName("expect-fields")
    fields: ServerFieldList
}

/// A part of a `ServerSummary` that is sent only on request.
enum ServerField {
    ADDRESSES = "addresses"
    BILLING = "market_info"
    CPU_OPTIONS = "cpu_options"
    DEDICATED_HOST_ID = "dedicated_host_id"
    ENTERPRISE_PROJECT_ID = "enterprise_project_id"
    IMAGE_ID = "image"
    KEY_PAIR_NAME = "key_name"
    LAUNCHED_AT = "launched_at"
    LOCKED = "locked"
    METADATA = "metadata"
    POWER_STATE = "power_state"
    ROOT_DEVICE_NAME = "root_device_name"
    SECURITY_GROUPS = "security_groups"
    TAGS = "tags"
    TENANCY = "tenancy"
    VOLUMES = "volumes_attached"
}

list ServerFieldList {
    member: ServerField
}

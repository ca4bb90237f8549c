$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#gone
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#tagForm
use io.hwspring.cloud.traits#wrapped

// What the cloud tells of a server.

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

    /// A summary has them only if the filter's `fields` asked for them. `servers().getTags` always reads them.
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
    @pending
    BUILD

    /// Running.
    ACTIVE

    /// Stopped.
    SHUTOFF

    @pending
    REBOOT

    @pending
    HARD_REBOOT

    /// Its system is being installed afresh.
    @pending
    REBUILD

    @pending
    MIGRATING

    @pending
    RESIZE

    /// Resized, until that is confirmed or reverted. Only a resize through Nova leaves that to the caller.
    @pending
    VERIFY_RESIZE

    @pending
    REVERT_RESIZE

    PAUSED

    SUSPENDED

    RESCUE

    SHELVED

    SHELVED_OFFLOADED

    @failed
    ERROR

    /// In the recycle bin: it counts as deleted, but can still be restored.
    @gone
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
    SOFT_DELETED = "soft_deleted"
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
@equalAcrossServices
enum Tenancy {
    SHARED = "shared"
    DEDICATED = "dedicated"
}

list TenancyList {
    member: Tenancy
}

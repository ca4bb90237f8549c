$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.common#DocumentMap
use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#gone
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#tagForm

@mixin
structure ServerSupport {
    @jsonName("__support_kvm")
    @asString
    supportsKvm: Boolean

    @jsonName("__support_xen")
    @asString
    supportsXen: Boolean

    /// Whether it suits disk-intensive flavors.
    @jsonName("__support_diskintensive")
    @asString
    supportsDiskIntensive: Boolean

    /// Whether it suits high-performance computing flavors.
    @jsonName("__support_highperformance")
    @asString
    supportsHighPerformance: Boolean

    /// Whether it suits large-memory flavors.
    @jsonName("__support_largememory")
    @asString
    supportsLargeMemory: Boolean

    @jsonName("__support_kvm_infiniband")
    @asString
    supportsKvmInfiniband: Boolean

    /// Whether it suits SAP HANA flavors on Xen.
    @jsonName("__support_xen_hana")
    @asString
    supportsXenHana: Boolean

    /// The kind of GPU that it suits on KVM.
    @jsonName("__support_kvm_gpu_type")
    kvmGpuType: String

    /// The kind of GPU that it suits on Xen.
    @jsonName("__support_xen_gpu_type")
    xenGpuType: String
}

@mixin
structure ImageAttributes with [ServerSupport] {
    status: ImageStatus

    @jsonName("__imagetype")
    type: ImageType

    visibility: Visibility

    /// The project that owns it.
    @jsonName("owner")
    projectId: String

    @jsonName("__os_type")
    osType: OsType

    @jsonName("__platform")
    platform: Platform

    /// 32 or 64.
    @jsonName("__os_bit")
    osBits: Integer

    diskFormat: DiskFormat
    containerFormat: ContainerFormat

    /// The smallest disk that it fits.
    @jsonName("min_disk")
    minDiskGb: Integer

    /// The least memory that it runs in; 0 for any.
    @jsonName("min_ram")
    minRamMb: Integer

    @jsonName("protected")
    deletionProtected: Boolean

    /// Whether IMS offers it for use.
    @jsonName("__isregistered")
    registered: Boolean
}

/// What a server or volume starts from. Properties that users have added are in `extras()`.
structure Image with [ImageAttributes] {
    id: String
    name: String

    @jsonName("__description")
    description: String

    /// Such as `CentOS 7.3 64bit`.
    @jsonName("__os_version")
    osVersion: String

    @jsonName("virtual_env_type")
    environment: ImageEnvironment

    /// Whether it holds all of a server's disks.
    @jsonName("__whole_image")
    wholeImage: Boolean

    /// The size of its file.
    @jsonName("__image_size")
    sizeBytes: Long

    /// The size in OpenStack's own field, which Huawei often leaves at 0. Prefer `sizeBytes`.
    @jsonName("size")
    glanceSizeBytes: Long

    /// The size of the disk inside its file, if known.
    @jsonName("virtual_size")
    virtualSizeBytes: Long

    /// The MD5 of its file.
    checksum: String

    /// The most memory that it runs in.
    @jsonName("max_ram")
    maxRamMb: Integer

    @jsonName("hw_firmware_type")
    firmware: Firmware

    @tagForm("=")
    tags: Tags

    @alias(["_sys_enterprise_project_id"])
    enterpriseProjectId: String

    /// The key that encrypts it.
    @jsonName("__system__cmkid")
    kmsKeyId: String

    createdAt: Timestamp
    updatedAt: Timestamp

    @jsonName("active_at")
    activatedAt: Timestamp

    deleted: Boolean
    deletedAt: Timestamp

    /// What it was made from, such as `instance,` and a server's id.
    @jsonName("__data_origin")
    dataOrigin: String

    /// What its first ancestor was made from, such as `file`.
    @jsonName("__root_origin")
    rootOrigin: String

    /// The image that it derives from.
    @jsonName("__originalimagename")
    parentImageId: String

    /// The backup that it was made from.
    @jsonName("__backup_id")
    backupId: String

    /// The kind of store that holds it, such as `uds`.
    @jsonName("__image_source_type")
    storeType: String

    /// Where in that store it is.
    @jsonName("__image_location")
    location: String

    /// The slot that its disk had in the server that it was made from.
    @jsonName("__sequence_num")
    sequenceNumber: Integer

    /// The name that the console shows.
    @jsonName("__image_displayname")
    displayName: String

    /// Its product in the marketplace.
    @jsonName("__productcode")
    productCode: String

    /// Marks an image that is charged for.
    @jsonName("__account_code")
    accountCode: String

    /// Whether it can be published in the marketplace.
    @jsonName("__system_support_market")
    publishable: Boolean

    /// Whether it has been taken off the marketplace.
    @jsonName("__is_offshelved")
    withdrawn: Boolean

    /// Whether its initial configuration is complete.
    @jsonName("__is_config_init")
    initialized: Boolean

    /// Whether servers can start before all of it has been copied.
    @jsonName("__lazyloading")
    lazyLoading: Boolean

    /// Whether its network interfaces use several queues.
    @jsonName("hw_vif_multiqueue_enabled")
    nicMultiQueueEnabled: Boolean

    /// True if passwords and keys are injected by the hypervisor rather than by Cloud-Init.
    @jsonName("__support_fc_inject")
    supportsFcInjection: Boolean

    @jsonName("__support_arm")
    supportsArm: Boolean

    @jsonName("__support_amd")
    supportsAmd: Boolean

    /// Whether it drives Hi1822 network cards through SR-IOV.
    @jsonName("__support_kvm_hi1822_hisriov")
    supportsHi1822Sriov: Boolean

    /// Whether it drives Hi1822 network cards through virtio.
    @jsonName("__support_kvm_hi1822_hivirtionet")
    supportsHi1822Virtio: Boolean

    /// The services whose agents it can run, such as `hss` and `ces`.
    @jsonName("__support_agent_list")
    @joined(",")
    supportedAgents: StringList

    /// Further features of its operating system, as JSON.
    @jsonName("__os_feature_list")
    osFeatures: JsonText

    /// How long a soft stop waits for its operating system.
    @jsonName("os_shutdown_timeout")
    shutdownTimeoutSeconds: Integer

    /// OpenStack's name for its processor, which Huawei's own images lack. See `supportsArm`.
    architecture: String

    /// OpenStack's name for its distribution.
    osDistro: String

    /// The server that OpenStack took it from.
    @jsonName("instance_uuid")
    serverId: String

    kernelId: String
    ramdiskId: String
    directUrl: String
    locations: StringList

    /// Further properties, which few replies group here.
    properties: DocumentMap

    @jsonName("self")
    selfPath: String

    @jsonName("file")
    filePath: String

    @jsonName("schema")
    schemaPath: String
}

/// The state of an image.
enum ImageStatus {
    /// Described, but without content yet.
    QUEUED = "queued"

    @pending
    SAVING = "saving"

    ACTIVE = "active"

    DEACTIVATED = "deactivated"

    /// Its content could not be saved.
    @failed
    KILLED = "killed"

    @gone
    PENDING_DELETE = "pending_delete"

    @gone
    DELETED = "deleted"
}

/// Where an image comes from.
enum ImageType {
    /// Huawei's own, which the wire calls `gold`.
    PUBLIC = "gold"

    PRIVATE = "private"
    SHARED = "shared"
    MARKET = "market"
}

/// Who can see an image.
enum Visibility {
    PUBLIC = "public"
    PRIVATE = "private"
    SHARED = "shared"
}

/// What an image is for.
enum ImageEnvironment {
    /// The system disk of an ECS server.
    VIRTUAL_MACHINE = "FusionCompute"

    /// The system disk of a bare-metal server.
    BARE_METAL = "Ironic"

    DATA_DISK = "DataImage"

    /// An installation disc.
    ISO = "IsoImage"
}

/// The family of an operating system.
@equalAcrossServices
enum OsType {
    LINUX = "Linux"
    WINDOWS = "Windows"
    OTHER = "Other"
}

/// The distribution of an operating system. `osVersions()` lists all that the region knows.
enum Platform {
    CENTOS = "CentOS"
    COREOS = "CoreOS"
    DEBIAN = "Debian"
    EULEROS = "EulerOS"
    FEDORA = "Fedora"
    HUAWEI_CLOUD_EULEROS = "Huawei Cloud EulerOS"
    OPENSUSE = "OpenSUSE"
    ORACLE_LINUX = "Oracle Linux"
    RED_HAT = "RedHat"
    SUSE = "SUSE"
    UBUNTU = "Ubuntu"
    WINDOWS = "Windows"
    OTHER = "Other"
}

/// A family of processors.
enum Architecture {
    X86 = "x86"
    ARM = "arm"
}

/// How a server boots.
enum Firmware {
    BIOS = "bios"
    UEFI = "uefi"
}

/// The format of an image's file.
@equalAcrossServices
enum DiskFormat {
    VHD = "vhd"
    ZVHD = "zvhd"
    ZVHD2 = "zvhd2"
    RAW = "raw"
    QCOW2 = "qcow2"
    ISO = "iso"

    /// For exports only.
    VMDK = "vmdk"
}

/// What an image's disk is wrapped in.
@equalAcrossServices
enum ContainerFormat {
    /// Nothing, as for all of Huawei's images.
    BARE = "bare"

    OVF = "ovf"
    OVA = "ova"
    AKI = "aki"
    ARI = "ari"
    AMI = "ami"
    DOCKER = "docker"
}

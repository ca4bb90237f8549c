$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#wrapped

// The parts of a server: its flavor, addresses, disks and settings.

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

    /// The flavor's name, from Nova's microversion 2.47 on, where it has no id.
    originalName: String

    /// The size of its temporary disk, from Nova's microversion 2.47 on.
    @jsonName("ephemeral")
    ephemeralGb: Integer

    /// From Nova's microversion 2.47 on.
    @jsonName("swap")
    swapMb: Integer

    /// From Nova's microversion 2.47 on.
    extraSpecs: StringMap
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

    @jsonName("tenancy")
    tenancies: TenancyList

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

$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#mayBeAbsent

// How lists of servers are narrowed.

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

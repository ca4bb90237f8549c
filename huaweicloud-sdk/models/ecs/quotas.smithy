$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// The project's limits.
@accessor(name: "quotas")
resource Quotas {}

/// Reads the project's limits, and how much of each is used.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/limits")
@returns(type: ServerQuotas, at: "absolute")
operation QuotasGet {}

/// A project's limits and their use. A limit of -1 means that there is none.
structure ServerQuotas {
    @jsonName("maxTotalInstances")
    maxServers: Integer

    @jsonName("totalInstancesUsed")
    usedServers: Integer

    @jsonName("maxTotalCores")
    maxVcpus: Integer

    @jsonName("totalCoresUsed")
    usedVcpus: Integer

    @jsonName("maxTotalRAMSize")
    maxRamMb: Long

    @jsonName("totalRAMUsed")
    usedRamMb: Long

    @jsonName("maxTotalSpotInstances")
    maxSpotServers: Integer

    @jsonName("totalSpotInstancesUsed")
    usedSpotServers: Integer

    @jsonName("maxTotalSpotCores")
    maxSpotVcpus: Integer

    @jsonName("totalSpotCoresUsed")
    usedSpotVcpus: Integer

    @jsonName("maxTotalSpotRAMSize")
    maxSpotRamMb: Long

    @jsonName("totalSpotRAMUsed")
    usedSpotRamMb: Long

    @jsonName("maxServerGroups")
    maxServerGroups: Integer

    @jsonName("totalServerGroupsUsed")
    usedServerGroups: Integer

    @jsonName("maxServerGroupMembers")
    maxServersPerGroup: Integer

    @jsonName("maxTotalKeypairs")
    maxKeyPairs: Integer

    @jsonName("maxSecurityGroups")
    maxSecurityGroups: Integer

    @jsonName("totalSecurityGroupsUsed")
    usedSecurityGroups: Integer

    @jsonName("maxSecurityGroupRules")
    maxRulesPerSecurityGroup: Integer

    @jsonName("maxTotalFloatingIps")
    maxFloatingIps: Integer

    @jsonName("totalFloatingIpsUsed")
    usedFloatingIps: Integer

    @jsonName("maxServerMeta")
    maxServerMetadataItems: Integer

    @jsonName("maxImageMeta")
    maxImageMetadataItems: Integer

    /// How many files can be written into a new server.
    @jsonName("maxPersonality")
    maxFiles: Integer

    @jsonName("maxPersonalitySize")
    maxFileBytes: Integer

    /// Limits for single flavors, whose shape Huawei has not published.
    @jsonName("limit_by_flavor")
    flavorLimits: Document
}

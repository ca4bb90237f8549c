$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// Projects' limits, through Nova.
@accessor(name: "quotas", parent: Nova)
resource NovaQuotas {}

/// Reads the project's limits, and how much of each is used.
@call(method: "GET", path: "/v2.1/{project_id}/limits")
@returns(type: NovaLimits, at: "limits")
operation NovaQuotasGet {}

/// Reads the limits of a project that is given by its id.
@call(method: "GET", path: "/v2.1/{project_id}/os-quota-sets/{target_project_id}")
@returns(type: NovaQuotaSet, at: "quota_set")
operation NovaQuotasGetForProject {}

/// Reads the limits that a project has unless they are changed.
@call(method: "GET", path: "/v2.1/{project_id}/os-quota-sets/{target_project_id}/defaults")
@returns(type: NovaQuotaSet, at: "quota_set")
operation NovaQuotasGetDefaults {}

/// A project's limits on resources and on calls.
structure NovaLimits {
    @jsonName("absolute")
    resources: ServerQuotas

    /// Usually empty.
    @jsonName("rate")
    rates: NovaRateLimitList
}

/// The limits on calls to some paths.
structure NovaRateLimit {
    uri: String
    regex: String

    @jsonName("limit")
    limits: NovaRateList
}

list NovaRateLimitList {
    member: NovaRateLimit
}

/// How often one HTTP method may be used.
structure NovaRate {
    @jsonName("verb")
    method: String

    /// For each `unit` of time.
    @jsonName("value")
    maxCalls: Integer

    /// Such as `MINUTE`.
    unit: String

    remaining: Integer
    available: Integer

    @jsonName("next-available")
    nextAvailableAt: Timestamp
}

list NovaRateList {
    member: NovaRate
}

/// A project's limits. -1 means that there is none.
structure NovaQuotaSet {
    @jsonName("id")
    projectId: String

    @jsonName("instances")
    maxServers: Integer

    @jsonName("cores")
    maxVcpus: Integer

    @jsonName("ram")
    maxRamMb: Long

    @jsonName("server_groups")
    maxServerGroups: Integer

    @jsonName("server_group_members")
    maxServersPerGroup: Integer

    @jsonName("key_pairs")
    maxKeyPairs: Integer

    @jsonName("security_groups")
    maxSecurityGroups: Integer

    @jsonName("security_group_rules")
    maxRulesPerSecurityGroup: Integer

    @jsonName("floating_ips")
    maxFloatingIps: Integer

    @jsonName("fixed_ips")
    maxFixedIps: Integer

    @jsonName("volumes")
    maxVolumes: Integer

    /// For all disks together.
    @jsonName("gigabytes")
    maxVolumeGb: Long

    @jsonName("metadata_items")
    maxServerMetadataItems: Integer

    /// How many files can be written into a new server.
    @jsonName("injected_files")
    maxFiles: Integer

    @jsonName("injected_file_content_bytes")
    maxFileBytes: Integer

    @jsonName("injected_file_path_bytes")
    maxFilePathBytes: Integer
}

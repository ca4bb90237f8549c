$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The limits of the project and of its groups.
@accessor(name: "quotas")
resource Quotas {}

/// Lists the project's limits, and how much of each is used.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/quotas")
@lists(of: Quota, at: "quotas/resources")
operation QuotasList {}

/// Lists a group's limits on policies and instances, and how much of each is used.
@call(method: "GET", path: "/autoscaling-api/v1/{project_id}/quotas/{group_id}")
@lists(of: Quota, at: "quotas/resources")
operation QuotasListForGroup {}

/// A limit and its use.
structure Quota {
    type: QuotaType

    @jsonName("quota")
    limit: Integer

    /// -1 in the project's list for what is counted by group.
    used: Integer

    /// The least that the limit can be set to.
    min: Integer

    /// The most that the limit can be raised to.
    max: Integer
}

/// What a quota counts.
enum QuotaType {
    GROUP = "scaling_Group"
    CONFIGURATION = "scaling_Config"
    POLICY = "scaling_Policy"
    INSTANCE = "scaling_Instance"
    BANDWIDTH_POLICY = "bandwidth_scaling_policy"
}

$version: "2"

namespace io.hwspring.cloud.ces

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The project's limits.
@accessor(name: "quotas")
resource Quotas {}

/// Lists the limits, and how much of each is used.
@call(method: "GET", path: "/V1.0/{project_id}/quotas")
@lists(of: Quota, at: "quotas/resources")
operation QuotasList {}

/// A limit, and how much of it is used.
structure Quota {
    /// What is counted, such as `alarm`.
    type: String

    used: Integer

    @jsonName("quota")
    limit: Integer

    unit: String

    /// The least that the limit can be set to.
    min: Long

    /// The most that the limit can be set to.
    max: Long
}

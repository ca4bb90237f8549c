$version: "2"

namespace io.hwspring.cloud.cts

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The project's limits.
@accessor(name: "quotas")
resource Quotas {}

/// Lists the limits, and how much of each is used.
@call(method: "GET", path: "/v3/{project_id}/quotas")
@lists(of: Quota, at: "resources")
operation QuotasList {}

/// A limit, and how much of it is used.
structure Quota {
    /// What is counted, such as `data_tracker`.
    type: String

    used: Integer

    @jsonName("quota")
    limit: Integer
}

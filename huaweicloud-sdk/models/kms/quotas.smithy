$version: "2"

namespace io.hwspring.cloud.kms

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The project's limits.
@accessor(name: "quotas")
resource Quotas {}

/// Lists how many keys and grants the project has, and may have.
@call(method: "GET", path: "/v1.0/{project_id}/kms/user-quotas")
@lists(of: Quota, at: "quotas/resources")
operation QuotasList {}

/// A limit, and how much of it is used.
structure Quota {
    type: QuotaType
    used: Integer

    @jsonName("quota")
    limit: Integer
}

/// What a limit counts.
enum QuotaType {
    KEYS = "CMK"
    GRANTS_PER_KEY = "grant_per_CMK"
}

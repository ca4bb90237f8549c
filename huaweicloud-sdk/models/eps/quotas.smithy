$version: "2"

namespace io.hwspring.cloud.eps

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The account's limits.
@accessor(name: "quotas")
resource Quotas {}

/// Lists how many enterprise projects the account has, and may have.
@call(method: "GET", path: "/v1.0/enterprise-projects/quotas")
@lists(of: Quota, at: "quotas/resources")
operation QuotasList {}

/// A limit, and how much of it is used.
structure Quota {
    /// What is counted: `enterprise_project`.
    type: String

    used: Integer

    @jsonName("quota")
    limit: Integer
}

$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// Limits on private images.
@accessor(name: "quotas")
resource Quotas {}

/// Lists the project's limits, and how much of each is used.
@call(method: "GET", path: "/v1/cloudimages/quota")
@lists(of: Quota, at: "quotas/resources")
operation QuotasList {}

/// One limit and its use.
structure Quota {
    /// What is limited, such as `image`.
    type: String

    @jsonName("quota")
    limit: Integer

    used: Integer

    /// The lowest that the limit can be set to.
    min: Integer

    /// The highest that the limit can be set to.
    max: Integer
}

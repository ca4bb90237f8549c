$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The account's limits.
@accessor(name: "quotas")
resource Quotas {}

/// Lists the limits, and how much of each is used.
@call(method: "GET", path: "/v1.0/cdn/quota", enterpriseProject: "none")
@lists(of: Quota, at: "quotas")
operation QuotasList {}

/// A limit, and how much of it is used.
structure Quota {
    type: QuotaType
    used: Integer

    @jsonName("quota_limit")
    limit: Integer

    @jsonName("user_domain_id")
    accountId: String
}

/// What a quota counts. The cloud has further ones, for the rules of a domain.
enum QuotaType {
    DOMAIN = "domain"
    FILE_REFRESH = "file_refresh"
    DIRECTORY_REFRESH = "dir_refresh"
    PREHEAT = "preheat"
}

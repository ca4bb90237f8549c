$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// Files of access logs.
@accessor(name: "logs")
resource Logs {}

/// Lists a domain's log files: today's, by default.
@call(method: "GET", path: "/v1.0/cdn/logs")
@lists(of: LogFile, at: "logs", style: "page", cursor: "page_number", size: "page_size", max: 10000, total: "total")
operation LogsList {
    input: LogFilter
}

/// A file of access logs.
structure LogFile {
    name: String
    domainName: String

    @jsonName("start_time")
    from: EpochMillis

    @jsonName("end_time")
    to: EpochMillis

    @jsonName("size")
    sizeBytes: Long

    /// Treat it as a credential for the file.
    @jsonName("link")
    downloadUrl: Secret
}

/// The time that log files must cover.
structure LogFilter {
    /// The host name.
    @argument
    domainName: String

    /// On the hour. The start of today by default.
    @jsonName("start_time")
    from: EpochMillis

    /// Exclusive, on the hour, and at most 30 days after `from`. One day after it by default.
    @jsonName("end_time")
    to: EpochMillis

    /// `all` for every one. The client's own by default.
    enterpriseProjectId: String
}

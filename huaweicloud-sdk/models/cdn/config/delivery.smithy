$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#spelt

/// Limits how often one address may ask.
structure IpRateLimit {
    @required
    @jsonName("status")
    @spelt(["on", "off"])
    enabled: Boolean

    /// From 1 to 100,000.
    @jsonName("qps")
    requestsPerSecond: Integer
}

/// Slows downloads once they have passed a size.
structure SpeedLimit {
    /// From 1 to 100. The highest wins.
    @required
    priority: Integer

    /// `ALL` or `DIRECTORY`.
    @required
    matchType: MatchType

    matchValue: String

    @required
    type: SpeedLimitType

    /// At most 1 GiB.
    @required
    @jsonName("limit_rate_after")
    afterBytes: Long

    /// At most 100 MiB.
    @required
    @jsonName("limit_rate_value")
    bytesPerSecond: Integer

    /// When it holds, in UTC+8, such as `0100-0200,2200-2300`. Always by default.
    @jsonName("limit_time")
    hours: String

    /// False has no effect: leave the limit out of the list instead.
    @jsonName("status")
    @spelt(["on", "off"])
    enabled: Boolean
}

list SpeedLimitList {
    member: SpeedLimit
}

/// What starts a speed limit.
enum SpeedLimitType {
    SIZE = "size"
}

/// Disables a domain whose usage passes a limit.
structure UsageCap {
    @jsonName("strategy_type")
    period: UsageCapPeriod

    @jsonName("item_type")
    type: UsageCapType

    /// Huawei documents it in bits a second for bandwidth, and in bits for traffic.
    @jsonName("limit_value")
    limit: Long

    /// The share of the limit at which an alarm is sent, from 1 to 90.
    @jsonName("alarm_percent_threshold")
    alarmPercent: Integer

    /// 60, 720, 1440 or 4320; or 0 for until it is enabled by hand.
    @jsonName("ban_time")
    banMinutes: Long
}

list UsageCapList {
    member: UsageCap
}

/// The time over which usage is counted.
enum UsageCapPeriod {
    INSTANT = "instant"
    HOUR = "hour"
    DAY = "day"
}

/// What a usage cap counts.
enum UsageCapType {
    BANDWIDTH = "bandwidth"
    TRAFFIC = "traffic"
}

/// Compresses files on their way to clients.
structure Compression {
    @required
    @jsonName("status")
    @spelt(["on", "off"])
    enabled: Boolean

    @jsonName("type")
    @joined(",")
    algorithms: CompressionAlgorithmList

    /// With their dots. The usual text formats by default.
    @jsonName("file_type")
    @joined(",")
    extensions: StringList

    /// The size of the smallest file to compress. Its unit is unconfirmed.
    @jsonName("compress_min_length")
    minLength: Long

    /// The size of the largest file to compress. Its unit is unconfirmed.
    @jsonName("compress_max_length")
    maxLength: Long
}

/// How files are compressed.
enum CompressionAlgorithm {
    GZIP = "gzip"
    BROTLI = "br"
}

list CompressionAlgorithmList {
    member: CompressionAlgorithm
}

/// Redirects or rewrites what clients ask for.
structure UrlRewrite {
    /// It takes `DIRECTORY`, `FULL_PATH`, `HOME_PAGE` or `REGEX`.
    @required
    condition: RuleCondition

    @required
    @jsonName("execution_mode")
    mode: RewriteMode

    @required
    @jsonName("redirect_url")
    targetPath: String

    /// With its scheme. The domain itself by default.
    @jsonName("redirect_host")
    targetHost: String

    /// 301, 302, 303 or 307.
    @jsonName("redirect_status_code")
    statusCode: Integer
}

list UrlRewriteList {
    member: UrlRewrite
}

/// How a request gets to its new path.
enum RewriteMode {
    REDIRECT = "redirect"

    /// Inside the CDN. No further rule is tried.
    REWRITE = "break"
}

/// Sends clients elsewhere on an error.
structure ErrorPage {
    @required
    @jsonName("error_code")
    errorStatusCode: Integer

    @jsonName("execution_mode")
    mode: RewriteMode

    /// 301 or 302.
    @jsonName("target_code")
    targetStatusCode: Integer

    @required
    @jsonName("target_link")
    targetUrl: String
}

list ErrorPageList {
    member: ErrorPage
}

/// Whether a domain passes WebSocket connections on.
structure WebSocketConfig {
    @required
    @jsonName("status")
    @spelt(["on", "off"])
    enabled: Boolean

    /// How long a session is kept, from 1 to 300.
    @jsonName("timeout")
    timeoutSeconds: Integer
}

/// Lets players start in the middle of a video.
structure VideoSeek {
    @required
    @jsonName("enable_video_seek")
    enabled: Boolean

    /// Whether places in FLV files are times.
    @jsonName("enable_flv_by_time_seek")
    flvByTime: Boolean

    startParameter: String
    endParameter: String
}

$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#spelt

/// How long the CDN keeps some files.
structure CacheRule {
    /// `ALL`, `FILE_EXTENSION`, `DIRECTORY`, `FULL_PATH` or `HOME_PAGE`. A lone rule may leave it out, for `ALL`.
    matchType: MatchType

    /// Up to 20 extensions with their dots or directories, or one path.
    @jsonName("match_value")
    @joined(",")
    matchValues: StringList

    /// In `ttlUnit`, and at most 365 days. 0 by default.
    ttl: Integer

    @required
    ttlUnit: TtlUnit

    /// From 1 to 100, and unique. The highest wins.
    @required
    priority: Integer

    /// Whether the origin's headers decide, in place of `ttl`.
    @spelt(["on", "off"])
    followOrigin: Boolean

    /// Caches even what the origin marks `no-cache`, `no-store` or `private`.
    @spelt(["on", "off"])
    forceCache: Boolean

    @jsonName("url_parameter_type")
    parameterMode: ParameterMode

    /// Up to 10, for `IGNORE_LISTED` and `KEEP_LISTED`.
    @jsonName("url_parameter_value")
    @joined(",")
    parameterNames: StringList
}

list CacheRuleList {
    member: CacheRule
}

/// The unit of a time to live.
enum TtlUnit {
    SECONDS = "s"
    MINUTES = "m"
    HOURS = "h"
    DAYS = "d"
}

/// Which query parameters tell cached files apart.
enum ParameterMode {
    KEEP_ALL = "full_url"
    KEEP_LISTED = "reserve_params"
    IGNORE_ALL = "ignore_url_params"
    IGNORE_LISTED = "del_params"
}

/// Which query parameters tell a domain's cached files apart.
structure CacheKeyParameters {
    @jsonName("type")
    mode: ParameterMode

    @jsonName("value")
    @joined(";")
    names: StringList
}

/// How long the CDN keeps an error of the origin.
structure ErrorCacheRule {
    /// 400, 403 to 405, 414, or 500 to 504.
    @jsonName("code")
    statusCode: Integer

    /// At most 365 days.
    @jsonName("ttl")
    ttlSeconds: Integer
}

list ErrorCacheRuleList {
    member: ErrorCacheRule
}

/// How long browsers may keep some files.
structure BrowserCacheRule {
    @required
    condition: RuleCondition

    @required
    @jsonName("cache_type")
    mode: BrowserCacheMode

    /// In `ttlUnit`, for the mode `TTL`. At most 365 days.
    ttl: Integer

    ttlUnit: TtlUnit
}

list BrowserCacheRuleList {
    member: BrowserCacheRule
}

/// Who decides how long browsers keep a file.
enum BrowserCacheMode {
    FOLLOW_ORIGIN = "follow_origin"
    TTL = "ttl"
    NEVER = "never"
}

$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#DocumentMap
use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#LongList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// Traffic, bandwidth and requests of the last 90 days.
@accessor(name: "statistics")
resource Statistics {}

/// Reads one figure for each statistic.
@call(method: "GET", path: "/v1.0/cdn/statistics/domain-stats", query: { action: "summary" })
@returns(type: Usage)
@behind("getTotals")
operation StatisticsReadTotals {
    input: UsageRequest
}

/// Reads a figure for each interval.
@call(method: "GET", path: "/v1.0/cdn/statistics/domain-stats", query: { action: "detail" })
@returns(type: Usage)
@behind("getSeries")
operation StatisticsReadSeries {
    input: UsageRequest
}

/// Reads one figure for each statistic, by where the clients are.
@call(method: "GET", path: "/v1.0/cdn/statistics/domain-location-stats", query: { action: "location_summary" })
@returns(type: Usage)
@behind("getTotalsByLocation")
operation StatisticsReadLocationTotals {
    input: LocationUsageRequest
}

/// Reads a figure for each interval, by where the clients are.
@call(method: "GET", path: "/v1.0/cdn/statistics/domain-location-stats", query: { action: "location_detail" })
@returns(type: Usage)
@behind("getSeriesByLocation")
operation StatisticsReadLocationSeries {
    input: LocationUsageRequest
}

/// Lists the URLs with the most traffic or requests.
@call(method: "GET", path: "/v1.0/cdn/statistics/top-url")
@lists(of: TopUrl, at: "top_url_summary")
operation StatisticsListTopUrls {
    input: TopUrlFilter
}

@mixin
structure UsageScope {
    /// Host names, or the one word `all`.
    @required
    @jsonName("domain_name")
    @joined(",")
    domainNames: StringList

    /// It must be the start of an interval. Days start at midnight in UTC+8.
    @required
    @jsonName("start_time")
    from: EpochMillis

    /// Exclusive, and likewise the start of an interval.
    @required
    @jsonName("end_time")
    to: EpochMillis
}

@mixin
structure UsageSelection with [UsageScope] {
    /// Up to 5, for up to 20 domains.
    @required
    @jsonName("stat_type")
    @joined(",")
    types: StatisticTypeList

    /// By default the shortest that the range allows.
    interval: UsageInterval
}

/// The usage to read.
structure UsageRequest with [UsageSelection] {
    /// Only `DOMAIN`. By default all domains are added up.
    groupBy: UsageGrouping

    /// Mainland China by default.
    serviceArea: ServiceArea
}

/// The usage to read, by where the clients are. Statistics of the origin and of cache hits have no location.
structure LocationUsageRequest with [UsageSelection] {
    /// Huawei's codes, such as `cn`, or `all`.
    @jsonName("country")
    @joined(",")
    countries: StringList

    /// Huawei's codes or `all`, for the country `cn`.
    @jsonName("province")
    @joined(",")
    provinces: StringList

    /// Huawei's codes or `all`.
    @jsonName("isp")
    @joined(",")
    carriers: StringList

    /// `IPv4` or `IPv6`. Both by default.
    ipVersion: String

    @joined(",")
    @singular("grouping")
    groupBy: UsageGroupingList
}

/// The URLs to rank. The range is of whole days.
structure TopUrlFilter with [UsageScope] {
    /// `TRAFFIC` or `REQUESTS`.
    @required
    @jsonName("stat_type")
    type: StatisticType

    /// Global by default.
    serviceArea: ServiceArea

    /// `all` for every one. The client's own by default.
    enterpriseProjectId: String
}

/// The figures that were asked for.
structure Usage {
    /// One for each group and statistic. A domain without usage has none.
    @singular("seriesItem")
    series: UsageSeriesList

    @jsonName("start_time")
    from: EpochMillis

    @jsonName("end_time")
    to: EpochMillis

    interval: UsageInterval

    @jsonName("stat_type")
    @joined(",")
    types: StatisticTypeList

    @joined(",")
    @singular("grouping")
    groupBy: UsageGroupingList

    /// The cloud's name for the kind of query, such as `detail`.
    action: String

    /// The figures as the cloud nested them, which depends on the grouping. `series` is made from it.
    @jsonName("result")
    @singular("branch")
    tree: DocumentMap
}

/// The figures of one statistic in one group.
structure UsageSeries {
    /// The domain, country, province or carrier that they belong to, outermost first. Empty without a grouping.
    groups: StringList

    type: StatisticType

    /// For the statistics that count each HTTP status apart.
    statusCode: String

    /// One for each interval, or just one for a total.
    values: LongList
}

list UsageSeriesList {
    member: UsageSeries
}

@mixin
structure UsageFigure {
    @jsonName("start_time")
    from: EpochMillis

    @jsonName("end_time")
    to: EpochMillis

    @jsonName("stat_type")
    type: StatisticType
}

/// A much-used URL.
structure TopUrl with [UsageFigure] {
    url: String

    /// Bytes or requests.
    value: Long
}

/// The time that one figure covers.
intEnum UsageInterval {
    /// For a range of up to 7 days.
    FIVE_MINUTES = 300

    /// For a range of up to 31 days.
    ONE_HOUR = 3600

    /// For a range of up to 31 days.
    ONE_DAY = 86400
}

/// What usage is broken down by.
enum UsageGrouping {
    DOMAIN = "domain"
    COUNTRY = "country"
    PROVINCE = "province"
    CARRIER = "isp"
}

list UsageGroupingList {
    member: UsageGrouping
}

/// What is measured. Traffic is in bytes, and bandwidth in bits a second. `RESPONSES_2XX` and its kin count a class of
/// HTTP statuses together, and `BY_STATUS_2XX` and its kin each status apart.
enum StatisticType {
    TRAFFIC = "flux"
    BANDWIDTH = "bw"
    REQUESTS = "req_num"
    HIT_TRAFFIC = "hit_flux"
    HIT_REQUESTS = "hit_num"
    ORIGIN_TRAFFIC = "bs_flux"
    ORIGIN_BANDWIDTH = "bs_bw"
    ORIGIN_REQUESTS = "bs_num"
    ORIGIN_FAILURES = "bs_fail_num"
    RESPONSES_2XX = "http_code_2xx"
    RESPONSES_3XX = "http_code_3xx"
    RESPONSES_4XX = "http_code_4xx"
    RESPONSES_5XX = "http_code_5xx"
    BY_STATUS_2XX = "status_code_2xx"
    BY_STATUS_3XX = "status_code_3xx"
    BY_STATUS_4XX = "status_code_4xx"
    BY_STATUS_5XX = "status_code_5xx"
    ORIGIN_RESPONSES_2XX = "bs_http_code_2xx"
    ORIGIN_RESPONSES_3XX = "bs_http_code_3xx"
    ORIGIN_RESPONSES_4XX = "bs_http_code_4xx"
    ORIGIN_RESPONSES_5XX = "bs_http_code_5xx"
    ORIGIN_BY_STATUS_2XX = "bs_status_code_2xx"
    ORIGIN_BY_STATUS_3XX = "bs_status_code_3xx"
    ORIGIN_BY_STATUS_4XX = "bs_status_code_4xx"
    ORIGIN_BY_STATUS_5XX = "bs_status_code_5xx"

    /// Only in `v1()`.
    REQUEST_HIT_RATE = "req_hit_rate"

    /// Only in `v1()`.
    TRAFFIC_HIT_RATE = "flux_hit_rate"

    /// Only in `v1()`.
    ORIGIN_FAILURE_RATE = "bs_fail_rate"

    /// Only in `v1()`.
    REQUESTS_PER_SECOND = "qps"
}

list StatisticTypeList {
    member: StatisticType
}

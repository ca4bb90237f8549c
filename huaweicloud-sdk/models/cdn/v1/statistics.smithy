$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#LongList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// The retired calls for usage.
@accessor(name: "statistics", parent: CdnV1)
@deprecated(message: "Use `cdn.statistics()`.")
resource V1Statistics {}

/// Reads the total traffic, in bytes.
@call(method: "GET", path: "/v1.0/cdn/statistics/flux")
@returns(type: V1Total, at: "flux")
operation V1StatisticsGetTraffic {
    input: V1TrafficRequest
}

/// Reads the traffic of each interval, in bytes.
@call(method: "GET", path: "/v1.0/cdn/statistics/flux-detail")
@returns(type: V1Series, at: "flux_detail")
operation V1StatisticsGetTrafficSeries {
    input: V1TrafficSeriesRequest
}

/// Reads the highest bandwidth, in bits a second.
@call(method: "GET", path: "/v1.0/cdn/statistics/bandwidth")
@returns(type: V1Total, at: "bandwidth")
operation V1StatisticsGetPeakBandwidth {
    input: V1TrafficRequest
}

/// Reads the bandwidth of each interval, in bits a second.
@call(method: "GET", path: "/v1.0/cdn/statistics/bandwidth-detail")
@returns(type: V1Series, at: "bandwidth_detail")
operation V1StatisticsGetBandwidthSeries {
    input: V1TrafficSeriesRequest
}

/// Reads one statistic, for the domains together.
@call(method: "GET", path: "/v1.0/cdn/statistics/domain-summary")
@returns(type: V1Total, at: "domain_summary")
operation V1StatisticsGetTotal {
    input: V1TotalRequest
}

/// Reads one statistic for each interval, for the domains together.
@call(method: "GET", path: "/v1.0/cdn/statistics/domain-summary-detail")
@returns(type: V1Series, at: "domain_summary_detail")
operation V1StatisticsGetSeries {
    input: V1SeriesRequest
}

/// Lists one statistic for each domain.
@call(method: "GET", path: "/v1.0/cdn/statistics/domain")
@lists(of: V1Total, at: "domain")
operation V1StatisticsListTotalsByDomain {
    input: V1TotalRequest
}

/// Lists one statistic for each province.
@call(method: "GET", path: "/v1.0/cdn/statistics/region-detail-summary")
@lists(of: V1Total, at: "region_data")
operation V1StatisticsListTotalsByProvince {
    input: V1ProvinceRequest
}

/// Lists one statistic for each carrier.
@call(method: "GET", path: "/v1.0/cdn/statistics/carrier-detail-summary")
@lists(of: V1Total, at: "carrier_data")
operation V1StatisticsListTotalsByCarrier {
    input: V1CarrierRequest
}

/// Lists one statistic for each domain, within some provinces and carriers.
@call(method: "GET", path: "/v1.0/cdn/statistics/region-carrier-domain")
@lists(of: V1Total, at: "domain")
operation V1StatisticsListLocationTotalsByDomain {
    input: V1LocationTotalRequest
}

/// Reads one statistic for each interval, within some provinces and carriers.
@call(method: "GET", path: "/v1.0/cdn/statistics/region-carrier-detail")
@returns(type: V1Series)
operation V1StatisticsGetLocationSeries {
    input: V1LocationSeriesRequest
}

/// Reads several statistics of each domain, for every five minutes.
@call(method: "GET", path: "/v1.0/cdn/statistics/domain-item-details")
@returns(type: V1Usage, at: "domain_item_details")
operation V1StatisticsGetSeriesByDomain {
    input: V1DomainUsageRequest
}

/// Reads several statistics of each domain, province and carrier, for every five minutes.
@call(method: "GET", path: "/v1.0/cdn/statistics/domain-item-location-details")
@returns(type: V1Usage, at: "domain_item_location_details")
operation V1StatisticsGetLocationSeriesByDomain {
    input: V1LocationUsageRequest
}

@mixin
structure V1Scope {
    /// Up to 100 host names, or the one word `ALL`.
    @required
    @jsonName("domain_name")
    @joined(",")
    domainNames: StringList

    /// Only together with `to`.
    @jsonName("start_time")
    from: EpochMillis

    @jsonName("end_time")
    to: EpochMillis
}

@mixin
structure V1TypedScope with [V1Scope] {
    @required
    @jsonName("stat_type")
    type: StatisticType
}

@mixin
structure V1Provinces {
    /// In pinyin, such as `beijing`, or `ALL`.
    @required
    @jsonName("region")
    @joined(",")
    provinces: StringList
}

@mixin
structure V1Carriers {
    /// Huawei's codes, or `ALL`.
    @required
    @jsonName("carrier")
    @joined(",")
    carriers: StringList
}

@mixin
structure V1Interval {
    /// The time that one figure covers.
    @jsonName("interval")
    intervalSeconds: Integer
}

/// The domains and the time to read one figure for.
structure V1TrafficRequest with [V1Scope] {}

/// The domains and the time to read a series for.
structure V1TrafficSeriesRequest with [V1Scope, V1Interval] {}

/// The statistic to read totals of.
structure V1TotalRequest with [V1TypedScope] {
    /// Mainland China by default.
    serviceArea: ServiceArea
}

/// The statistic to read a series of.
structure V1SeriesRequest with [V1TypedScope, V1Interval] {
    /// Mainland China by default.
    serviceArea: ServiceArea
}

/// The statistic to read for some provinces.
structure V1ProvinceRequest with [V1TypedScope, V1Provinces] {}

/// The statistic to read for some carriers.
structure V1CarrierRequest with [V1TypedScope, V1Carriers] {}

/// The statistic to read totals of, within some provinces and carriers.
structure V1LocationTotalRequest with [V1TypedScope, V1Provinces, V1Carriers] {}

/// The statistic to read a series of, within some provinces and carriers.
structure V1LocationSeriesRequest with [V1TypedScope, V1Provinces, V1Carriers, V1Interval] {}

/// The statistics to read for each domain.
structure V1DomainUsageRequest with [UsageScope] {
    @required
    @jsonName("stat_type")
    @joined(",")
    types: StatisticTypeList

    /// Mainland China by default.
    serviceArea: ServiceArea
}

/// The statistics to read for each domain, province and carrier.
structure V1LocationUsageRequest with [UsageScope, V1Provinces] {
    @required
    @jsonName("stat_type")
    @joined(",")
    types: StatisticTypeList

    /// Huawei's codes, or `ALL`.
    @required
    @jsonName("isp")
    @joined(",")
    carriers: StringList
}

/// One figure, with what it belongs to where the call breaks usage down.
structure V1Total with [UsageFigure] {
    /// A whole number, unless it is a rate.
    value: BigDecimal

    /// For the highest bandwidth.
    @jsonName("peak_time")
    peakAt: EpochMillis

    domainName: String

    @jsonName("region")
    province: String

    carrier: String
    serviceArea: ServiceArea
}

/// A figure for each interval.
structure V1Series with [UsageFigure, V1Interval] {
    /// Whole numbers, unless they are rates.
    values: FigureList

    @jsonName("region")
    provinces: StringList

    @jsonName("carrier")
    carriers: StringList

    serviceArea: ServiceArea
}

list FigureList {
    member: BigDecimal
}

/// Several statistics of each domain.
structure V1Usage {
    @jsonName("start_time")
    from: EpochMillis

    @jsonName("end_time")
    to: EpochMillis

    @jsonName("stat_type")
    @joined(",")
    types: StatisticTypeList

    domains: V1DomainUsageList
}

@mixin
structure V1Figures {
    /// In bytes.
    @jsonName("flux")
    @singular("trafficValue")
    traffic: LongList

    /// In bits a second.
    @jsonName("bw")
    @singular("bandwidthValue")
    bandwidth: LongList

    @jsonName("req_num")
    requests: LongList
}

/// A domain's figures for every five minutes. Counts of HTTP statuses are in `extras()`.
structure V1DomainUsage with [V1Figures] {
    domainName: String

    @jsonName("hit_flux")
    @singular("hitTrafficValue")
    hitTraffic: LongList

    @jsonName("hit_num")
    hitRequests: LongList

    @jsonName("bs_flux")
    @singular("originTrafficValue")
    originTraffic: LongList

    @jsonName("bs_bw")
    @singular("originBandwidthValue")
    originBandwidth: LongList

    @jsonName("bs_num")
    originRequests: LongList

    @jsonName("bs_fail_num")
    originFailures: LongList

    /// In place of the others, where the call asks by location.
    @jsonName("region_isp_details")
    locations: V1LocationUsageList
}

list V1DomainUsageList {
    member: V1DomainUsage
}

/// The figures of one province and carrier.
structure V1LocationUsage with [V1Figures] {
    @jsonName("region")
    province: String

    @jsonName("isp")
    carrier: String
}

list V1LocationUsageList {
    member: V1LocationUsage
}

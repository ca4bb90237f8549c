$version: "2"

namespace io.hwspring.cloud.ces

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#payload
use io.hwspring.cloud.traits#returns

/// What the cloud's services and your own applications measure.
@accessor(name: "metrics")
resource Metrics {}

/// Lists the metrics that have data.
@call(method: "GET", path: "/V1.0/{project_id}/metrics")
@lists(
    of: Metric
    at: "metrics"
    style: "marker"
    cursor: "start"
    max: 1000
    next: "meta_data/marker"
    total: "meta_data/total"
)
@behind("list")
operation MetricsSearch {
    input: MetricFilter
}

/// Reads the values of one metric.
@call(method: "GET", path: "/V1.0/{project_id}/metric-data")
@returns(type: MetricData)
@behind("getData")
operation MetricsRead {
    input: MetricDataRequest
}

/// Reads the values of as many metrics as one call may ask for.
@call(method: "POST", path: "/V1.0/{project_id}/batch-query-metric-data", flags: ["repeatable"])
@returns(type: MetricDataList, at: "metrics")
@behind("getAllData")
operation MetricsReadBatch {
    input: MetricBatchRequest
}

/// Lists five minutes of one metric, for all resources.
@call(method: "POST", path: "/v2/{project_id}/batch-query-metric-data")
@lists(of: ResourceSample, at: "data_points", style: "offset", max: 1000)
@behind("getSamples")
operation MetricsReadSamples {
    input: ResourceSamplesRequest
}

/// Stores as many values as one call may carry.
@call(method: "POST", path: "/V1.0/{project_id}/metric-data")
@behind("putData")
operation MetricsPutBatch {
    input := {
        @argument
        @payload
        samples: MetricSampleList
    }
}

/// Reads what a resource has reported about its configuration.
@call(method: "GET", path: "/V1.0/{project_id}/event-data")
@returns(type: EventDataList, at: "datapoints")
@behind("getEventData")
operation MetricsReadEvents {
    input: EventDataRequest
}

@mixin
structure MetricIdentity {
    /// The service, such as `SYS.ECS`. Your own has two parts as well, and does not begin with `SYS`.
    @required
    namespace: String

    /// Such as `cpu_util`.
    @required
    metricName: String

    /// Up to 4, which name the resource.
    @required
    dimensions: DimensionList
}

/// Names one metric of one resource.
structure MetricRef with [MetricIdentity] {}

list MetricRefList {
    member: MetricRef
}

/// One metric of one resource.
structure Metric with [MetricIdentity] {
    unit: String
}

/// A part of the name of a resource.
structure Dimension {
    /// Such as `instance_id`.
    @required
    name: String

    /// Left out only where an alarm watches all resources.
    value: String

    /// Set by `getSamples` only: the actual value, which can be longer than `value` may be.
    @jsonName("origin_value")
    originalValue: String
}

list DimensionList {
    member: Dimension
}

/// The time over which values are aggregated.
intEnum MetricPeriod {
    /// For alarms on events only.
    IMMEDIATE = 0

    /// Values as they were reported.
    RAW = 1

    /// For queries only.
    ONE_MINUTE = 60

    FIVE_MINUTES = 300
    TWENTY_MINUTES = 1200
    ONE_HOUR = 3600
    FOUR_HOURS = 14400
    ONE_DAY = 86400
}

/// How the values of a period become one.
enum Aggregation {
    AVERAGE = "average"
    MIN = "min"
    MAX = "max"
    SUM = "sum"
    VARIANCE = "variance"
}

/// The direction of an order.
@equalAcrossServices
enum SortDirection {
    ASC = "asc"
    DESC = "desc"
}

/// Narrows a list of metrics.
structure MetricFilter {
    namespace: String
    metricName: String

    /// Up to 4.
    @jsonName("dim.0")
    dimensions: DimensionList

    /// Descending by default.
    @jsonName("order")
    sortDirection: SortDirection
}

@mixin
structure TimeRange {
    @required
    from: EpochMillis

    @required
    to: EpochMillis
}

@mixin
structure MetricQuery with [TimeRange] {
    /// The cloud moves `from` back to the start of a period.
    @required
    @asString
    period: MetricPeriod

    @required
    @jsonName("filter")
    aggregation: Aggregation
}

/// The values to read of one metric.
structure MetricDataRequest with [MetricQuery] {
    /// The service, such as `SYS.ECS`.
    @required
    namespace: String

    /// Such as `cpu_util`.
    @required
    metricName: String

    /// Up to 4, which name the resource.
    @required
    @jsonName("dim.0")
    dimensions: DimensionList
}

/// The values to read of several metrics.
structure MetricBatchRequest with [MetricQuery] {
    @required
    metrics: MetricRefList
}

/// The values of one metric. `getData` fills in only its name and its points.
structure MetricData {
    namespace: String
    metricName: String
    dimensions: DimensionList
    unit: String

    @jsonName("datapoints")
    points: DataPointList
}

list MetricDataList {
    member: MetricData
}

/// The value of one period. Only the aggregation that was asked for is set.
structure DataPoint {
    timestamp: EpochMillis
    average: Double
    min: Double
    max: Double
    sum: Double
    variance: Double
    unit: String
}

list DataPointList {
    member: DataPoint
}

/// A value of a metric of your own.
structure MetricSample {
    @required
    metric: MetricRef

    @required
    value: Double

    /// From three days ago to ten minutes ahead. A value that is over ten minutes late is left out of aggregates.
    @required
    @jsonName("collect_time")
    timestamp: EpochMillis

    /// How long it is kept: at most 604,800, which is a week.
    @required
    @jsonName("ttl")
    ttlSeconds: Integer

    unit: String
    type: SampleType
}

list MetricSampleList {
    member: MetricSample
}

/// The kind of number that a sample is.
enum SampleType {
    INT = "int"
    FLOAT = "float"
}

/// The metric to read for all resources.
structure ResourceSamplesRequest with [TimeRange] {
    @required
    namespace: String

    @required
    metricName: String

    /// The dimensions that name such a resource, such as `instance_id`.
    @required
    @jsonName("metric_dimension")
    @joined(",")
    dimensionNames: StringList
}

/// A value that one resource reported.
structure ResourceSample {
    dimensions: DimensionList
    timestamp: EpochMillis
    value: Double
    unit: String
}

/// The reports to read of one resource.
structure EventDataRequest with [TimeRange] {
    @required
    namespace: String

    /// Such as `instance_host_info`.
    @required
    type: String

    /// Up to 4, which name the resource.
    @required
    @jsonName("dim.0")
    dimensions: DimensionList
}

/// A resource's report about its configuration.
structure EventData {
    type: String
    timestamp: EpochMillis
    value: JsonText
}

list EventDataList {
    member: EventData
}

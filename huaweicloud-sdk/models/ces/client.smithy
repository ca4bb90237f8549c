$version: "2"

namespace io.hwspring.cloud.ces

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#probe

/// Cloud Eye: metrics, and the alarms that watch them.
///
/// ```
/// Instant now = Instant.now();
/// MetricData cpu = ces.metrics().getData(q -> q.namespace("SYS.ECS").metricName("cpu_util")
///         .addDimension(d -> d.name("instance_id").value(serverId))
///         .from(now.minus(Duration.ofHours(6))).to(now)
///         .period(MetricPeriod.FIVE_MINUTES).aggregation(Aggregation.AVERAGE));
/// ```
@client("ces")
@endpointNames(aliases: ["cloudeye", "cesv1"])
@probe(operation: MetricsSearch, query: { limit: "1" })
service CesClient {}

$version: "2"

namespace io.hwspring.cloud.cts

use io.hwspring.cloud.traits#allEnterpriseProjects
use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#probe

/// Cloud Trace Service: the record of who did what.
///
/// ```
/// Instant yesterday = Instant.now().minus(Duration.ofDays(1));
/// for (Trace trace : cts.traces().list(f -> f.from(yesterday).serviceType("ECS"))) {
///     System.out.println(trace.occurredAt() + " " + trace.name() + " " + trace.resourceName());
/// }
/// ```
@client("cts")
@endpointNames(aliases: ["cloudtrace"])
@probe(operation: TrackersList)
@allEnterpriseProjects("")
service CtsClient {}

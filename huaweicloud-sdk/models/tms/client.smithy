$version: "2"

namespace io.hwspring.cloud.tms

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#host
use io.hwspring.cloud.traits#probe
use io.hwspring.cloud.traits#scope

/// Tag Management Service: tags across services and regions.
///
/// ```
/// tms.predefinedTags().create(Map.of("env", "prod"));
/// for (TaggedResource server : tms.resources()
///         .list(f -> f.addResourceType("ecs").addTag(t -> t.key("env").addValue("prod")))) {
///     System.out.println(server.name());
/// }
/// ```
@client("tms")
@host(
    global: true
    international: "tms-intl"
    internationalUnderCn: "tms.ap-southeast-1"
    europe: "tms.eu-west-101"
    ownRegions: ["ru-moscow-1", "my-kualalumpur-1"]
    regionalInOtherClouds: true
)
@scope("domain")
@endpointNames(aliases: ["tmsv1"])
@probe(operation: PredefinedTagsList, query: { limit: "1" })
@errorRules([
    // Too many requests. The status is 403.
    { means: "throttled", codes: ["TMS.0006"] }
])
service TmsClient {}

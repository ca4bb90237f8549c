$version: "2"

namespace io.hwspring.cloud.eps

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#host
use io.hwspring.cloud.traits#probe
use io.hwspring.cloud.traits#scope

/// Enterprise Project Management: groups of resources for billing and permissions.
///
/// ```
/// EnterpriseProject shop = eps.enterpriseProjects().create(p -> p.name("shop"));
/// eps.enterpriseProjects().migrateResource(shop.id(), r -> r.resourceType("ecs").resourceId(serverId));
/// ```
@client("eps")
@host(
    global: true
    europe: "eps.eu-west-101"
    ownRegions: ["ru-moscow-1", "my-kualalumpur-1"]
    regionalInOtherClouds: true
)
@scope("domain")
@endpointNames(aliases: ["epsv1"])
@probe(operation: EnterpriseProjectsList, query: { limit: "1" })
@errorRules([
    // Too many requests. The status is 403.
    { means: "throttled", codes: ["EPS.0006"] }
    // The caller lacks a permission. The status is 400.
    { means: "forbidden", codes: ["EPS.0039"] }
])
service EpsClient {}

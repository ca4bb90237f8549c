$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#enterpriseProjectInQuery

/// Content Delivery Network: accelerated domains, their settings, caches and usage.
///
/// ```
/// Domain domain = cdn.domains().create(d -> d.name("static.example.com").businessType(BusinessType.WEB)
///         .serviceArea(ServiceArea.GLOBAL)
///         .addOrigin(o -> o.type(OriginType.DOMAIN).address("origin.example.com").primary(true)));
/// cdn.domains().waitUntil(domain.id(), DomainStatus.ONLINE);
/// cdn.tasks().refresh("https://static.example.com/app.js").await();
/// ```
@client("cdn")
@enterpriseProjectInQuery
service CdnClient {}

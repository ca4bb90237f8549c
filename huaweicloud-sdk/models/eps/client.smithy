$version: "2"

namespace io.hwspring.cloud.eps

use io.hwspring.cloud.traits#client

/// Enterprise Project Management: groups of resources for billing and permissions.
///
/// ```
/// EnterpriseProject shop = eps.enterpriseProjects().create(p -> p.name("shop"));
/// eps.enterpriseProjects().migrateResource(shop.id(), r -> r.resourceType("ecs").resourceId(serverId));
/// ```
@client("eps")
service EpsClient {}

$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.traits#client

/// Relational Database Service: managed MySQL, MariaDB, PostgreSQL and SQL Server.
///
/// ```
/// DbInstance instance = rds.instances().find("shop").orElseThrow();
/// rds.databases().create(instance.id(), d -> d.name("orders").characterSet("utf8mb4"));
/// rds.instances().extendVolume(instance.id(), 200).await();
/// ```
@client("rds")
service RdsClient {}

$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.traits#client

/// Relational Database Service: managed MySQL, PostgreSQL and SQL Server.
@client("rds")
service RdsClient {}

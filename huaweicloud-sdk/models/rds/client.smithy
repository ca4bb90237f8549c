$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#headers
use io.hwspring.cloud.traits#jobStatus
use io.hwspring.cloud.traits#jobs
use io.hwspring.cloud.traits#probe

/// Relational Database Service: managed MySQL, MariaDB, PostgreSQL and SQL Server.
///
/// ```
/// DbInstance instance = rds.instances().find("shop").orElseThrow();
/// rds.databases().create(instance.id(), d -> d.name("orders").characterSet("utf8mb4"));
/// rds.instances().extendVolume(instance.id(), 200).await();
/// ```
@client("rds")
@endpointNames(aliases: ["rdsv3"], retired: { rdsv1: "/rds" })
// Without it, errors come in Chinese.
@headers("X-Language": "en-us")
@probe(operation: InstancesList, query: { limit: "1" })
// The other database services answer with the same codes.
@errorRules([
    { means: "busy", codes: ["DBS.200019", "DBS.200011", "DBS.201202", "DBS.212033"], anyService: true }
    { means: "absent", codes: ["DBS.200823", "DBS.200824"], anyService: true }
])
@jobs(poll: JobsGet, resourceIdsAt: ["instance/id"], heldByOrder: true, entity: "job/instance/id")
@jobStatus(
    at: "job/status"
    succeeded: ["Completed"]
    failed: ["Failed"]
    errorCodeAt: ["job/error_code"]
    reasonAt: ["job/fail_reason"]
    percentAt: "job/process"
)
service RdsClient {}

$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.traits#allEnterpriseProjects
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
// Its list of instances takes one enterprise project, and without any gives all that the caller may see.
@allEnterpriseProjects("")
@errorRules([
    // The other database services answer with these codes too.
    { means: "busy", codes: ["DBS.200019", "DBS.200011", "DBS.201202", "DBS.212033"], anyService: true }
    { means: "absent", codes: ["DBS.200823", "DBS.200824"], anyService: true }
    // The instance is at other work, such as its first backup. These come as a 400, a 403 or a 409.
    {
        means: "busy"
        codes: [
            "DBS.200018"
            "DBS.200047"
            "DBS.200076"
            "DBS.200080"
            "DBS.200452"
            "DBS.200463"
            "DBS.200611"
            "DBS.201015"
            "DBS.201205"
            "DBS.201206"
            "DBS.212006"
            "DBS.280011"
            "DBS.280816"
            "DBS.01010337"
            "DBS.01280030"
        ]
    }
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

/// A call that changes an instance or what is in it.
@mixin
@errorRules([
    // The instance is not ready for it. To a read, the first code says that what it asks for is not there.
    { means: "busy", codes: ["DBS.280343", "DBS.280036"] }
    // Its status does not allow the change.
    { means: "conflict", codes: ["DBS.200086", "DBS.201014"] }
    { codes: ["DBS.111205"], advice: "The service timed out, and may still make the change. Look before you repeat it" }
])
operation InstanceChange {}

$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.traits#allEnterpriseProjects
use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#enterpriseProjectInQuery
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#errorsInSuccess
use io.hwspring.cloud.traits#host
use io.hwspring.cloud.traits#jobParts
use io.hwspring.cloud.traits#jobStatus
use io.hwspring.cloud.traits#jobs
use io.hwspring.cloud.traits#probe
use io.hwspring.cloud.traits#scope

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
@allEnterpriseProjects("all")
@host(global: true)
@scope("domain")
@probe(operation: DomainsList, query: { page_number: "1", page_size: "1" })
@errorsInSuccess(at: "error")
@errorRules([
    { means: "absent", codes: ["CDN.0170"], anyService: true }
])
@jobs(poll: TasksRead, idAt: ["refresh_task", "preheating_task", "refreshTask/id", "preheatingTask/id"], always: true)
// A task ends as done even where its URLs have failed.
@jobStatus(at: "status", succeeded: ["task_done"], failed: ["failed"])
@jobParts(
    at: ["urls"]
    totalAt: "total"
    reasonAt: ["fail_desc", "fail_classify"]
    tally: { succeededAt: "succeed", failedAt: "failed", nameAt: "url", noun: "URLs" }
)
service CdnClient {}

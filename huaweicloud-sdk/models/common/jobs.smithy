$version: "2"

namespace io.hwspring.cloud.common

use io.hwspring.cloud.traits#jobParts
use io.hwspring.cloud.traits#jobStatus

/// The form of jobs that ECS, EVS and IMS share.
@mixin
@jobStatus(
    at: "status"
    succeeded: ["SUCCESS"]
    failed: ["FAIL*"]
    unpaid: ["PENDING_PAYMENT"]
    errorCodeAt: ["error_code"]
    reasonAt: ["fail_reason"]
    entitiesAt: "entities"
)
@jobParts(
    at: ["entities/sub_jobs", "entities/sub_jobs_result", "entities/results"]
    totalAt: "entities/sub_jobs_total"
    reasonAt: ["entities/errorcode_message"]
)
service JobsWithSubJobs {}

$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#returns

/// The service's asynchronous jobs. Most callers need only the `Job` that an operation returns.
@accessor(name: "jobs", without: ["waitUntil"])
resource Jobs {}

/// Reads a job. A job that has failed is a result here, not an exception.
@call(method: "GET", path: "/v1/{project_id}/jobs/{job_id}", flags: ["describesJob"])
@returns(type: JobDetail)
// No job has this id, which is also said with a 400.
@errorRules([
    { means: "absent", statuses: [400], codes: ["Common.0011"] }
])
operation JobsGet {}

/// The cloud's record of a job or of one of its parts.
structure JobDetail {
    @jsonName("job_id")
    id: String

    /// What it does, such as `createServer`.
    @jsonName("job_type")
    type: String

    status: JobStatus
    entities: JobEntities

    @jsonName("begin_time")
    startedAt: Timestamp

    @jsonName("end_time")
    endedAt: Timestamp

    /// Set when the job has failed.
    errorCode: String

    @jsonName("fail_reason")
    failureReason: String

    /// Set when the job could not be read.
    @jsonName("code")
    queryErrorCode: String

    @jsonName("message")
    queryErrorMessage: String
}

list JobDetailList {
    member: JobDetail
}

/// What a job works on, and its parts.
structure JobEntities {
    serverId: String
    nicId: String

    /// The parts that have been started, usually one for each server.
    subJobs: JobDetailList

    @jsonName("sub_jobs_total")
    subJobCount: Integer

    /// Why this part failed.
    @jsonName("errorcode_message")
    errorMessage: String
}

/// The state of a job.
@equalAcrossServices
enum JobStatus {
    INIT
    RUNNING

    /// Its order is unpaid. The job stays so even if the order is cancelled.
    PENDING_PAYMENT

    SUCCESS
    FAIL
}

$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#returns

/// The service's asynchronous jobs. Most callers need only the `Job` that an operation returns.
@accessor(name: "jobs", without: ["waitUntil"])
resource Jobs {}

/// Reads a job as the cloud describes it. A failed job is a result here, not an exception.
@call(method: "GET", path: "/v1/{project_id}/jobs/{job_id}", flags: ["describesJob"])
@returns(type: JobDetail)
// No job has this id, which is also said with a 400.
@errorRules([
    { means: "absent", statuses: [400], codes: ["Common.0011"] }
])
operation JobsGet {}

/// A job, or a part of one.
structure JobDetail {
    @jsonName("job_id")
    id: String

    /// What it does, such as `createVolume`.
    @jsonName("job_type")
    type: String

    status: JobStatus
    entities: JobEntities

    @jsonName("begin_time")
    startedAt: Timestamp

    @jsonName("end_time")
    endedAt: Timestamp

    errorCode: String

    @jsonName("fail_reason")
    failureReason: String
}

list JobDetailList {
    member: JobDetail
}

/// The state of a job.
@equalAcrossServices
enum JobStatus {
    INIT
    RUNNING
    SUCCESS
    FAIL
}

/// What a job works on: one volume, or a sub-job for each of several.
structure JobEntities {
    volumeId: String

    @jsonName("name")
    volumeName: String

    volumeType: VolumeType

    @jsonName("size")
    sizeGb: Integer

    subJobs: JobDetailList
}

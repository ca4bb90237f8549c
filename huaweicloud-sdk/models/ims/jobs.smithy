$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#returns

/// The service's asynchronous jobs. Most callers need only the `Job` that an operation returns.
@accessor(name: "jobs", without: ["waitUntil"])
resource Jobs {}

/// Reads a job as the cloud describes it. A failed job is a result here, not an exception.
@call(method: "GET", path: "/v1/{project_id}/jobs/{job_id}", flags: ["describesJob"])
@returns(type: JobDetail)
operation JobsGet {}

/// A job, or a part of one.
structure JobDetail {
    @jsonName("job_id")
    id: String

    /// What it does, such as `createImageByInstance`.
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

/// What a job works on, and how far it is.
structure JobEntities {
    imageId: String
    imageName: String

    /// The step that it is at.
    currentTask: String

    /// How far it is. Published replies have a fraction of 1.
    @jsonName("process_percent")
    progress: Double

    /// For a job that shares images, the outcome for each image and project.
    results: ShareResultList

    @jsonName("sub_jobs_result")
    subJobs: JobDetailList

    @jsonName("sub_jobs_list")
    subJobIds: StringList

    errorCode: String

    @jsonName("error")
    errorMessage: String

    @jsonName("addition_error_code")
    additionalErrorCode: String

    @jsonName("addition_error_msg")
    additionalErrorMessage: String

    alarmCode: String
}

/// The outcome of sharing one image with one project.
structure ShareResult {
    imageId: String
    projectId: String

    /// Such as `success`.
    status: String
}

list ShareResultList {
    member: ShareResult
}

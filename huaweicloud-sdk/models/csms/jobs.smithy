$version: "2"

namespace io.hwspring.cloud.csms

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#returns

/// Rotations, which the cloud calls tasks. Most callers need only the `Job` that `rotate` returns.
@accessor(name: "jobs", without: ["waitUntil"])
resource Jobs {}

/// Reads a job. One that has failed is a result here, not an exception.
@call(method: "GET", path: "/v1/{project_id}/csms/tasks", flags: ["describesJob"])
@returns(type: JobDetail, at: "tasks/[]")
operation JobsGet {
    input := {
        @argument
        @jsonName("task_id")
        jobId: String
    }
}

/// The cloud's record of a rotation.
structure JobDetail {
    @jsonName("task_id")
    id: String

    secretName: String

    @jsonName("operate_type")
    type: String

    @jsonName("task_status")
    status: JobStatus

    @jsonName("rotation_func_urn")
    rotationFunctionUrn: String

    @jsonName("attempt_nums")
    attemptCount: Integer

    @jsonName("task_time")
    startedAt: EpochMillis

    @jsonName("task_error_code")
    errorCode: String

    @jsonName("task_error_msg")
    failureReason: String
}

/// How a job has ended. Any other value means that it is running.
@equalAcrossServices
enum JobStatus {
    SUCCESS
    FAILED
}

$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#returns

/// The service's asynchronous jobs. Most callers need only the `Job` that an operation returns.
@accessor(name: "jobs", without: ["waitUntil"])
resource Jobs {}

/// Reads a job of the last month. A job that has failed is a result here, not an exception.
@call(method: "GET", path: "/v3/{project_id}/jobs", flags: ["describesJob"])
@returns(type: JobDetail, at: "job")
// A job takes some seconds to become readable.
@errorRules([
    { means: "absent", codes: ["DBS.200543"] }
])
operation JobsGet {
    input: JobIdArgument
}

/// The input of `get`.
structure JobIdArgument {
    @argument
    @jsonName("id")
    jobId: String
}

/// The cloud's record of a job.
structure JobDetail {
    id: String

    /// What it does, such as `CreateMysqlSingleHAInstance`.
    @jsonName("name")
    type: String

    status: JobStatus

    /// Such as `60%`, while it runs.
    @jsonName("process")
    progress: String

    instance: InstanceRef

    entities: JobEntities

    @jsonName("created")
    startedAt: Timestamp

    @jsonName("ended")
    endedAt: Timestamp

    @jsonName("fail_reason")
    failureReason: String
}

/// The instance that a job works on.
structure InstanceRef {
    id: String

    name: String
}

/// What a job makes or changes. Each kind of job fills in its own part.
structure JobEntities {
    instance: JobInstance

    volume: JobVolume

    @alias(["resource_id"])
    resourceIds: StringList

    @jsonName("public_ip")
    publicIpAddress: String

    @jsonName("switch_strategy")
    failoverStrategy: FailoverStrategy
}

/// The instance that a job makes.
structure JobInstance {
    /// Its address and port.
    endpoint: String

    type: InstanceType

    datastore: Datastore

    /// For a read replica.
    @jsonName("replica_of")
    primaryInstanceId: String
}

/// The storage that a job grows.
structure JobVolume {
    type: VolumeType

    @jsonName("original_size")
    originalSizeGb: Integer

    @jsonName("target_size")
    targetSizeGb: Integer
}

/// The state of a job.
@equalAcrossServices
enum JobStatus {
    RUNNING = "Running"
    COMPLETED = "Completed"
    FAILED = "Failed"
}

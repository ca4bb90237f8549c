$version: "2"

namespace io.hwspring.cloud.csms

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// Labels that each mark one version of a secret. `SYSCURRENT` marks the current one, and `SYSPREVIOUS` the one before.
@accessor(name: "stages")
resource Stages {}

/// Reads which version a stage marks.
@call(method: "GET", path: "/v1/{project_id}/secrets/{secret_name}/stages/{stage_name}")
@returns(type: Stage, at: "stage")
operation StagesGet {}

/// Creates a stage, or moves it to another version. A secret can have 12.
@call(method: "PUT", path: "/v1/{project_id}/secrets/{secret_name}/stages/{stage_name}")
@returns(type: Stage, at: "stage")
operation StagesSet {
    input := {
        @argument
        versionId: String
    }
}

/// Deletes a stage, other than `SYSCURRENT` and `SYSPREVIOUS`.
@call(method: "DELETE", path: "/v1/{project_id}/secrets/{secret_name}/stages/{stage_name}")
operation StagesDelete {}

/// A stage, and the version that it marks.
structure Stage {
    name: String
    secretName: String
    versionId: String

    @jsonName("update_time")
    updatedAt: EpochMillis
}

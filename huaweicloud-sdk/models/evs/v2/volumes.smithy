$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#job

/// Pay-per-use volumes, through version 2.
@accessor(name: "volumes", parent: V2)
resource V2Volumes {}

/// Creates one pay-per-use volume, or `count` of them. The job returns them.
@call(method: "POST", path: "/v2/{project_id}/cloudvolumes", envelope: "volume")
@job(fetch: VolumesGet, many: true)
@deprecated(message: "Use `volumes().create()`.")
operation V2VolumesCreate {
    input: V2CreateVolumeRequest
}

/// Makes a pay-per-use volume larger.
@call(method: "POST", path: "/v2/{project_id}/cloudvolumes/{volume_id}/action", envelope: "os-extend")
@job
@deprecated(message: "Use `volumes().extend()`.")
// A volume cannot grow in its present status, as when it is shared and attached.
@errorRules([
    { means: "conflict", codes: ["EVS.1048", "EVS.1064", "EVS.1065"] }
])
operation V2VolumesExtend {
    input := with [NewSize] {}
}

/// Pay-per-use volumes to create.
structure V2CreateVolumeRequest with [NewCloudVolume] {}

$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The versions in which engines are offered.
@accessor(name: "engineVersions", without: ["find"])
resource EngineVersions {}

/// Lists an engine's versions.
@call(method: "GET", path: "/v3/{project_id}/datastores/{engine}", labels: { engine: Engine })
@lists(of: EngineVersion, at: "dataStores")
operation EngineVersionsList {}

/// A version of an engine.
structure EngineVersion {
    id: String

    /// What a `Datastore` takes as its version, such as `8.0`.
    name: String
}

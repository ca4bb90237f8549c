$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#singular

/// The sizes in which instances are offered.
@accessor(name: "flavors")
resource Flavors {}

/// Lists an engine's flavors.
@call(method: "GET", path: "/v3/{project_id}/flavors/{engine}", labels: { engine: Engine })
@lists(of: Flavor, at: "flavors")
operation FlavorsList {
    input: FlavorFilter
}

/// A size of instance.
structure Flavor {
    /// What requests take as `flavorId`, such as `rds.mysql.n1.large.2`. Huawei calls it the specification code.
    @jsonName("spec_code")
    id: String

    /// The cloud's own key, which no call here takes.
    @jsonName("id")
    uuid: String

    vcpus: Integer

    @jsonName("ram")
    ramGb: Integer

    @jsonName("instance_mode")
    mode: InstanceMode

    /// Its performance class, such as `general` or `dedicated`.
    groupType: String

    @jsonName("version_name")
    engineVersions: StringList

    /// Whether it is on sale, by availability zone.
    @singular("zone")
    @jsonName("az_status")
    zones: ZoneStatusMap

    @jsonName("az_desc")
    zoneDescriptions: StringMap
}

/// Narrows a list of flavors.
structure FlavorFilter {
    @mayBeAbsent
    @jsonName("spec_code")
    id: String

    @jsonName("version_name")
    engineVersion: String

    @jsonName("is_serverless")
    serverless: Boolean
}

/// The kind of instance that an offer is for.
enum InstanceMode {
    SINGLE = "single"

    /// A primary with a standby.
    HA = "ha"

    /// A read replica.
    REPLICA = "replica"
}

/// Whether a zone sells something.
enum ZoneStatus {
    ON_SALE = "normal"
    SOLD_OUT = "sellout"
    UNSUPPORTED = "unsupported"
}

map ZoneStatusMap {
    key: String

    value: ZoneStatus
}

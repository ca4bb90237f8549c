$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The sizes that servers come in, through Nova.
@accessor(name: "flavors", parent: Nova)
resource NovaFlavors {}

/// Reads a flavor, without its extra specs.
@call(method: "GET", path: "/v2.1/{project_id}/flavors/{flavor_id}")
@returns(type: Flavor, at: "flavor")
operation NovaFlavorsGet {}

/// Lists flavors, without their extra specs.
@call(method: "GET", path: "/v2.1/{project_id}/flavors/detail")
@lists(of: Flavor, at: "flavors", style: "marker", max: 1000, next: "flavors_links")
operation NovaFlavorsList {
    input: NovaFlavorFilter
}

/// Lists the ids and names of flavors.
@call(method: "GET", path: "/v2.1/{project_id}/flavors")
@lists(of: NovaSummary, at: "flavors", style: "marker", max: 1000, next: "flavors_links")
operation NovaFlavorsListSummaries {
    input: NovaFlavorFilter
}

/// Reads a flavor's hardware, limits and terms of sale.
@call(method: "GET", path: "/v2.1/{project_id}/flavors/{flavor_id}/os-extra_specs")
@returns(type: FlavorExtraSpecs, at: "extra_specs")
operation NovaFlavorsGetExtraSpecs {}

/// Narrows a list of flavors.
structure NovaFlavorFilter with [FlavorSorting] {
    @jsonName("minRam")
    minRamMb: Integer

    @jsonName("minDisk")
    minDiskGb: Integer
}

$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The cloud's regions.
@accessor(name: "regions")
resource Regions {}

/// Reads a region.
@call(method: "GET", path: "/v3/regions/{region_id}")
@returns(type: Region, at: "region")
operation RegionsGet {}

/// Lists the regions.
@call(method: "GET", path: "/v3/regions")
@lists(of: Region, at: "regions")
operation RegionsList {}

/// A region.
structure Region {
    /// Such as `cn-north-4`.
    id: String

    /// Its name by language: `en-us`, `zh-cn`, and for some regions `pt-br`, `es-us` and `es-es`.
    @jsonName("locales")
    displayNames: StringMap

    description: String

    /// Such as `public`.
    type: String

    parentRegionId: String
    links: Links
}

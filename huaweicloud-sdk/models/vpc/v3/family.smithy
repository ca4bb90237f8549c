$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor

/// The newer API for VPCs, which adds secondary address ranges and more filters.
@accessor(name: "v3")
resource VpcV3 {}

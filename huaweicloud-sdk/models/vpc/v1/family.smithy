$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor

/// The older API for security groups, whose rules cannot deny and have no priority.
@accessor(name: "v1")
resource VpcV1 {}

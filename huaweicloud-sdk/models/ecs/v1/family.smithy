$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor

/// Version 1 of the calls that the client itself makes in a later version.
@accessor(name: "v1")
resource V1 {}

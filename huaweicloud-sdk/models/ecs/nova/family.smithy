$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor

/// The OpenStack Nova API, always on `/v2.1`. Each call asks for the microversion that it needs. Nova has no jobs: a
/// call returns once it is accepted, and `servers().waitUntil` waits for its effect.
@accessor(name: "nova")
resource Nova {}

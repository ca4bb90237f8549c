$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor

/// The service's asynchronous jobs. Most callers need only the `Job` that an operation returns.
@accessor(name: "jobs")
resource Jobs {}

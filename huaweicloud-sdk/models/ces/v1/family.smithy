$version: "2"

namespace io.hwspring.cloud.ces

use io.hwspring.cloud.traits#accessor

/// The older API for alarms, each of which watches one metric of one resource or group.
@accessor(name: "v1")
resource CesV1 {}

$version: "2"

namespace io.hwspring.cloud.cts

use io.hwspring.cloud.traits#accessor

/// The retired API for the management tracker. Huawei has announced that it will go offline.
@accessor(name: "v1")
@deprecated(message: "Use `trackers()`.")
resource CtsV1 {}

$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.traits#accessor

/// The calls that Huawei has retired. Whether the cloud still answers them is unconfirmed.
@accessor(name: "v1")
@deprecated(message: "Use `domains()`, `configs()`, `tasks()` and `statistics()`.")
resource CdnV1 {}

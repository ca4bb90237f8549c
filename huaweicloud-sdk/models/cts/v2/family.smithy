$version: "2"

namespace io.hwspring.cloud.cts

use io.hwspring.cloud.traits#accessor

/// The retired API for traces. Whether the cloud still answers it is unconfirmed.
@accessor(name: "v2")
@deprecated(message: "Use `traces()`.")
resource CtsV2 {}

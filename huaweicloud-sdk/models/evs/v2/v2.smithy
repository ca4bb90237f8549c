$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.traits#accessor

/// The calls that version 2.1 replaced.
@accessor(name: "v2")
@deprecated(message: "Use `volumes()`.")
resource V2 {}

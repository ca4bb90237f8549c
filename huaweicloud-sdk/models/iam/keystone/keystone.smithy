$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#accessor

/// The OpenStack calls for which the client has a fuller twin.
@accessor(name: "keystone")
resource Keystone {}

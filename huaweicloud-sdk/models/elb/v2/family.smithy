$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor

/// The v2 API, which creates and manages shared load balancers. It does not see dedicated ones.
@accessor(name: "v2")
resource V2 {}

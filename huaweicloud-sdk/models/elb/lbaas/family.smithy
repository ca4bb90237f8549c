$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor

/// The OpenStack LBaaS API for shared load balancers. Huawei files it as historical, and whether it still answers is
/// unconfirmed. It takes and returns the same classes as `v2()`.
@accessor(name: "lbaas")
@deprecated(message: "Use `v2()`, or the client's own resources for today's API.")
resource Lbaas {}

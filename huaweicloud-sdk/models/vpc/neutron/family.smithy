$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#accessor

/// The OpenStack API to the same networks. A VPC is a router here, and a `Subnet` is a network with its subnets.
@accessor(name: "neutron")
resource Neutron {}

@mixin
structure NeutronSelection {
    id: String

    @jsonName("tenant_id")
    projectId: String
}

$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#client

/// Elastic Load Balance: load balancers and what they forward to.
@client("elb")
service ElbClient {}

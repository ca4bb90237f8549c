$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.traits#client

/// Auto Scaling: groups of servers that grow and shrink.
@client("as")
service AsClient {}

$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#client

/// Elastic Cloud Server: virtual machines.
@client("ecs")
service EcsClient {}

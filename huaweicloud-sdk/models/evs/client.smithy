$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.traits#client

/// Elastic Volume Service: disks and their snapshots.
@client("evs")
service EvsClient {}

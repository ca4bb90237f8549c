$version: "2"

namespace io.hwspring.cloud.obs

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#ownProtocol
use io.hwspring.cloud.traits#scope

/// Object Storage Service: files in buckets.
@client("obs")
@scope("any")
@ownProtocol(probePath: "/")
service ObsClient {}

$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.traits#client

/// Content Delivery Network: accelerated domains and their caches.
@client("cdn")
service CdnClient {}

$version: "2"

namespace io.hwspring.cloud.ces

use io.hwspring.cloud.traits#client

/// Cloud Eye: metrics and alarms.
@client("ces")
service CesClient {}

$version: "2"

namespace io.hwspring.cloud.tms

use io.hwspring.cloud.traits#client

/// Tag Management Service: tags across services and regions.
@client("tms")
service TmsClient {}

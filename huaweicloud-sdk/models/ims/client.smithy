$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.traits#client

/// Image Management Service: the images that servers start from.
@client("ims")
service ImsClient {}

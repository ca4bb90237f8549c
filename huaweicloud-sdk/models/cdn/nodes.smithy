$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#returns

/// The CDN's own servers.
@accessor(name: "nodes")
resource Nodes {}

/// Tells which of some IP addresses are the CDN's.
@call(method: "GET", path: "/v1.0/cdn/ip-info")
@returns(type: AddressCheckList, at: "cdn_ips")
@behind("checkAddresses")
operation NodesReadAddresses {
    input := {
        /// Up to 20.
        @argument
        @jsonName("ips")
        @joined(",")
        addresses: StringList
    }
}

/// Whether an IP address is the CDN's, and where it is.
structure AddressCheck {
    @jsonName("ip")
    address: String

    @jsonName("belongs")
    cdnNode: Boolean

    /// `Unknown` where it is not known.
    @jsonName("region")
    province: String

    @jsonName("isp")
    carrier: String

    platform: String
}

list AddressCheckList {
    member: AddressCheck
}

$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#client

/// Virtual Private Cloud: networks, security groups, elastic IPs and bandwidth.
@client("vpc")
service VpcClient {}

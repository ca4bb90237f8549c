$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#client

/// Virtual Private Cloud: networks, security groups, elastic IPs and bandwidth.
///
/// ```
/// Vpc network = vpc.vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16"));
/// Subnet subnet = vpc.subnets()
///         .create(s -> s.vpcId(network.id()).name("web").cidr("10.0.1.0/24").gatewayIp("10.0.1.1"));
/// vpc.subnets().waitUntil(subnet.id(), SubnetStatus.ACTIVE);
/// ```
@client("vpc")
service VpcClient {}

$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#host
use io.hwspring.cloud.traits#probe

/// Virtual Private Cloud: networks, security groups, elastic IPs and bandwidth.
///
/// ```
/// Vpc network = vpc.vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16"));
/// Subnet subnet = vpc.subnets().create(s -> s.vpcId(network.id()).name("web")
///         .cidr("10.0.1.0/24").gatewayIp("10.0.1.1").dnsServers(vpc.subnets().getRegionalDns()));
/// ```
@client("vpc")
@host(sharedWith: ["eip"])
@endpointNames(
    families: [
        { name: "vpcv20", aliases: ["vpc2", "vpc20"], paths: ["/v2.0/{project_id}"] }
        { name: "network", aliases: ["neutron"], paths: ["/v2.0/"] }
    ]
)
@probe(operation: VpcsList, query: { limit: "1" })
@errorRules([
    // The VPC that the call builds on is not ready yet.
    { means: "busy", codes: ["VPC.0004"] }
])
service VpcClient {}

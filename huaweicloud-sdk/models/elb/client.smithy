$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#probe

/// Elastic Load Balance: load balancers and what they forward to. The client's own resources are the v3 API.
///
/// ```
/// Listener http = elb.listeners().create(l -> l.loadBalancerId(loadBalancerId).protocol(Protocol.HTTP).port(80));
/// Pool pool = elb.pools()
///         .create(p -> p.listenerId(http.id()).protocol(Protocol.HTTP).algorithm(Algorithm.ROUND_ROBIN));
/// elb.members().create(pool.id(), m -> m.neutronSubnetId(neutronSubnetId).address("10.0.1.10").port(8080));
/// ```
@client("elb")
@endpointNames(aliases: ["loadbalancer", "elbv1"])
@probe(operation: LoadBalancersList, query: { limit: "1" })
@errorRules([
    // The check of enterprise-project rights did not find what the call names. The status can be 400.
    { means: "absent", codes: ["ELB.9800"] }
    // Another listener of the load balancer has the port. The status is 400.
    { means: "conflict", codes: ["ELB.6200"] }
])
service ElbClient {}

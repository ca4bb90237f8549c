$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#probe
use io.hwspring.cloud.traits#variable

/// Auto Scaling: groups of servers that grow and shrink.
///
/// ```
/// ScalingGroup group = autoScaling.groups()
///         .create(g -> g.name("web").configurationId(configurationId).vpcId(vpcId)
///                 .addNic(n -> n.subnetId(subnetId)).maxCount(10));
/// autoScaling.groups().resume(group.id());
/// autoScaling.groups().setDesiredCount(group.id(), 3);
/// ```
@client("as")
@variable("autoScaling")
@endpointNames(aliases: ["autoscaling", "asv1", "asv2"], pathRoot: "/autoscaling-api")
@probe(operation: GroupsList, query: { limit: "1" })
@errorRules([
    // A configuration, group, policy or instance does not exist. The status is 400, as it is for those below.
    { means: "absent", codes: ["AS.1004", "AS.2007", "AS.3020", "AS.4006"], anyService: true }
    // Another call holds the group's lock.
    { means: "busy", codes: ["AS.0003"] }
    // The group's status rules the call out.
    { means: "conflict", codes: ["AS.2020"] }
    // The caller's policy lacks the action.
    { means: "forbidden", codes: ["AS.0031"] }
])
service AsClient {}

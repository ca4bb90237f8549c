$version: "2"

namespace io.hwspring.cloud.autoscaling

use io.hwspring.cloud.traits#client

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
service AsClient {}

$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#client

/// Elastic Cloud Server: virtual machines.
///
/// ```
/// List<Server> created = ecs.servers()
///         .create(s -> s.name("web").imageId(imageId).flavorId("s6.small.1").vpcId(vpcId)
///                 .addNic(n -> n.subnetId(subnetId)).rootVolume(r -> r.type(VolumeType.SSD)))
///         .await();
/// ecs.servers().stop(created.get(0).id()).await();
/// ```
@client("ecs")
service EcsClient {}

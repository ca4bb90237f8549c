$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#JobsWithSubJobs
use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#jobs
use io.hwspring.cloud.traits#probe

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
@endpointNames(
    families: [
        { name: "ecsv11", aliases: ["ecs11"], paths: ["/v1.1/"] }
        { name: "compute", aliases: ["nova"], paths: ["/v2"], except: "}/cloud" }
    ]
)
@probe(operation: ServersList, query: { limit: "1" })
@jobs(poll: JobsGet, resourceIdsAt: ["serverIds", "server_ids"], always: true, entity: "server_id")
service EcsClient with [JobsWithSubJobs] {}

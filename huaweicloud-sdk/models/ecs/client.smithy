$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#JobsWithSubJobs
use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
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
@errorRules([
    // Too many calls at once. They come as a 202, a 400 or a 503, from a layer that ECS shares with other services.
    { means: "throttled", codes: ["Common.0024", "Common.1503"], anyService: true }
    // The server is still carrying out an earlier command. It comes as a 501.
    { means: "busy", codes: ["Ecs.0603"] }
    // The server is locked, or in a status that does not allow the call.
    { means: "conflict", codes: ["Ecs.0100", "Ecs.0605"] }
])
@jobs(poll: JobsGet, resourceIdsAt: ["serverIds", "server_ids"], always: true, entity: "server_id")
service EcsClient with [JobsWithSubJobs] {}

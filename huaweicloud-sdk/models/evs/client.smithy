$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.common#JobsWithSubJobs
use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#jobs
use io.hwspring.cloud.traits#probe

/// Elastic Volume Service: disks and their snapshots.
///
/// ```
/// Volume volume = evs.volumes()
///         .create(v -> v.name("data").availabilityZone("cn-north-4a").type(VolumeType.SSD).sizeGb(100))
///         .await()
///         .get(0);
/// evs.snapshots().create(s -> s.volumeId(volume.id()).name("before-upgrade"));
/// ```
@client("evs")
@endpointNames(
    families: [
        { name: "evsv21", aliases: ["evs21"], paths: ["/v2.1/"] }
        {
            name: "volume"
            aliases: ["blockstorage", "cinder", "volumev2", "volumev3"]
            paths: ["/v2/", "/v3/"]
            except: "}/cloud"
        }
    ]
)
@probe(operation: VolumesList, query: { limit: "1" })
@jobs(poll: JobsGet, resourceIdsAt: ["volume_ids"], always: true, heldByOrder: true, entity: "volume_id")
service EvsClient with [JobsWithSubJobs] {}

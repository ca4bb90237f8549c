$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.traits#client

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
service EvsClient {}

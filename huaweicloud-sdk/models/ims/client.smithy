$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.common#JobsWithSubJobs
use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#jobs
use io.hwspring.cloud.traits#probe

/// Image Management Service: the images that servers start from.
///
/// ```
/// Image image = ims.images().createFromServer(i -> i.serverId(serverId).name("web-golden")).await();
/// ims.images().update(image.id(), i -> i.description("With nginx"));
/// ```
@client("ims")
@endpointNames(
    families: [
        { name: "image", aliases: ["glance"], paths: ["/v2/images", "/v2/schemas"] }
    ]
)
@probe(operation: ImagesList, query: { limit: "1" })
@errorRules([
    { means: "absent", codes: ["IMG.0027", "IMG.0086", "IMG.0144"], anyService: true }
])
@jobs(poll: JobsGet, always: true, entity: "image_id")
service ImsClient with [JobsWithSubJobs] {}

$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.traits#client

/// Image Management Service: the images that servers start from.
///
/// ```
/// Image image = ims.images().createFromServer(i -> i.serverId(serverId).name("web-golden")).await();
/// ims.images().update(image.id(), i -> i.description("With nginx"));
/// ```
@client("ims")
service ImsClient {}

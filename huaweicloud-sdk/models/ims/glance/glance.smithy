$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.traits#accessor

/// OpenStack's image API, version 2. It is the way to upload an image without OBS.
@accessor(name: "glance")
resource Glance {}

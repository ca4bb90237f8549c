$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument

/// OpenStack's block storage API, version 2. It has no jobs: wait for a status instead. Its volume types, zones, quotas
/// and transfers are on the client itself.
@accessor(name: "cinder")
resource Cinder {}

/// The input of `updateMetadata` and `replaceMetadata`.
structure MetadataEntries {
    /// Keys and values of up to 255 bytes each.
    @argument
    metadata: StringMap
}

/// The body of `setMetadataItem`, which repeats the key of its path.
structure MetadataEntry {
    @argument
    meta: StringMap
}

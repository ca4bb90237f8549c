$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#clearable
use io.hwspring.cloud.traits#handUsed
use io.hwspring.cloud.traits#payload
use io.hwspring.cloud.traits#singular

/// Changes to an image. `extra(name, value)` sets a property of your own, and removes it if the value is null. Glance
/// is documented to change only those, the name and the description.
@handUsed
structure UpdateImageRequest with [ServerSupport] {
    name: String

    @jsonName("__description")
    @clearable
    description: String

    @jsonName("min_disk")
    minDiskGb: Integer

    @jsonName("min_ram")
    minRamMb: Integer

    @jsonName("max_ram")
    @asString
    @clearable
    maxRamMb: Integer

    @jsonName("protected")
    deletionProtected: Boolean

    @jsonName("hw_firmware_type")
    firmware: Firmware

    /// Whether its network interfaces use several queues.
    @jsonName("hw_vif_multiqueue_enabled")
    @asString
    @clearable
    nicMultiQueueEnabled: Boolean

    /// Whether its initial configuration is complete.
    @jsonName("__is_config_init")
    @asString
    initialized: Boolean

    /// Moves it to this enterprise project.
    enterpriseProjectId: String
}

/// The input of `patch`.
structure ImagePatch {
    @argument
    @payload
    @singular("operation")
    operations: PatchOperationList
}

/// One step of a JSON Patch.
structure PatchOperation {
    @required
    @jsonName("op")
    action: PatchAction

    /// A slash and the property's name on the wire, such as `/__description`.
    @required
    path: String

    /// Left out for `REMOVE`.
    value: Document
}

list PatchOperationList {
    member: PatchOperation
}

/// What a step of a patch does to its property.
enum PatchAction {
    /// Sets it, whether or not it exists.
    ADD = "add"

    /// Sets it, and fails unless it exists.
    REPLACE = "replace"

    /// Removes it, and fails unless it exists.
    REMOVE = "remove"
}

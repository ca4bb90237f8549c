$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#accessor

/// The API of 2020, which Huawei is taking offline. Some of its calls are already gone.
@accessor(name: "v1")
@deprecated(message: "Use the accessors of `BssClient` itself.")
resource BssV1 {}

/// How a resource is billed, in the numbers of v1.
intEnum V1ChargingMode {
    PREPAID = 0
    POSTPAID = 1
}

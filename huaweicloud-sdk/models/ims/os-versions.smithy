$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The operating systems that images can have.
@accessor(name: "osVersions")
resource OsVersions {}

/// Lists the region's operating systems, by distribution.
@call(method: "GET", path: "/v1/cloudimages/os_version")
@lists(of: OsPlatform)
operation OsVersionsList {
    input: OsVersionFilter
}

/// A distribution and its versions.
structure OsPlatform {
    platform: Platform

    @jsonName("version_list")
    versions: OsVersionList
}

/// A version of an operating system.
structure OsVersion {
    /// What a new image takes as its `osVersion`, such as `CentOS 7.3 64bit`.
    @jsonName("os_version")
    name: String

    /// The cloud's key for it, which is usually its name.
    @jsonName("os_version_key")
    key: String

    platform: Platform
    osType: OsType

    /// 32 or 64.
    @jsonName("os_bit")
    osBits: Integer
}

list OsVersionList {
    member: OsVersion
}

/// Narrows a list of operating systems.
structure OsVersionFilter {
    /// A feature that they must support, such as `bms`, `uefi`, `arm` or `x86`.
    tag: String
}

$version: "2"

namespace io.hwspring.cloud.iam

/// The addresses of a resource. Their host may be internal to the cloud.
structure Links {
    self: String
    previous: String
    next: String
}

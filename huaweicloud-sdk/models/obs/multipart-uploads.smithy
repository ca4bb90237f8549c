$version: "2"

namespace io.hwspring.cloud.obs

use io.hwspring.cloud.traits#alwaysPresent
use io.hwspring.cloud.traits#handUsed

/// An upload in parts that is neither complete nor aborted.
@handUsed
structure MultipartUpload {
    @alwaysPresent
    id: String

    @alwaysPresent
    key: String

    /// Only in a list.
    createdAt: Timestamp
}

/// Which uploads to list. An extra field is sent in the query.
@handUsed
structure MultipartUploadFilter {
    /// The start of the keys.
    prefix: String
}

/// A part that has arrived.
@handUsed
structure UploadedPart {
    /// From 1 to 10,000.
    @required
    number: Integer

    @required
    etag: String

    /// In bytes.
    size: Long

    /// Only in a list.
    updatedAt: Timestamp
}

/// What is copied into a part.
@handUsed
structure CopyPartRequest {
    @required
    sourceBucket: String

    @required
    sourceKey: String

    /// By default the latest.
    sourceVersionId: String

    /// Copies only if the source has this ETag.
    sourceIfMatch: String

    /// The first byte, counted from 0. It goes with `length`; without both, the whole source is copied.
    offset: Long

    /// In bytes.
    length: Long
}

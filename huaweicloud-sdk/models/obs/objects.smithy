$version: "2"

namespace io.hwspring.cloud.obs

use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#alwaysPresent
use io.hwspring.cloud.traits#anyCase
use io.hwspring.cloud.traits#handUsed
use io.hwspring.cloud.traits#singular

/// What is stored with an object, and sent to whoever reads it.
@mixin
structure Attributes {
    @jsonName("Content-Type")
    contentType: String

    /// A label such as `gzip`. The client neither compresses nor decompresses.
    @jsonName("Content-Encoding")
    contentEncoding: String

    @jsonName("Content-Language")
    contentLanguage: String

    @jsonName("Content-Disposition")
    contentDisposition: String

    @jsonName("Cache-Control")
    cacheControl: String

    /// Your own values, 8 KB in all. Names have ASCII letters, digits and `-_.`, and their case does not count.
    @anyCase
    @singular("metadata")
    metadata: StringMap

    @jsonName("x-obs-storage-class")
    storageClass: StorageClass
}

@mixin
structure NewObject with [Attributes] {
    /// Private by default.
    @jsonName("x-obs-acl")
    acl: CannedAcl

    /// By default as the bucket says.
    @jsonName("x-obs-server-side-encryption")
    encryption: ServerSideEncryption

    @jsonName("x-obs-server-side-encryption-kms-key-id")
    kmsKeyId: String

    /// Days after which the cloud deletes the object.
    @jsonName("x-obs-expires")
    retentionDays: Integer
}

/// How an object is stored. An extra field is sent as a header.
@handUsed
structure PutOptions with [NewObject] {}

/// How an object is copied. Content headers and metadata that are left unset are the source's. An extra field is sent
/// as a header.
@handUsed
structure CopyOptions with [NewObject] {
    /// By default the latest.
    sourceVersionId: String

    /// Copies only if the source has this ETag.
    sourceIfMatch: String
}

/// A change of what is stored with an object. An extra field is sent as a header.
@handUsed
structure ObjectMetadataOptions with [Attributes] {
    /// By default the latest.
    versionId: String
}

/// An object without its content.
@handUsed
structure ObjectInfo with [Attributes] {
    @alwaysPresent
    key: String

    /// In bytes.
    @alwaysPresent
    size: Long

    /// Changes with the content. Without its quotes, and not always an MD5.
    etag: String

    updatedAt: Timestamp

    /// Only in a bucket with versioning.
    versionId: String

    encryption: ServerSideEncryption

    /// Whether `append` made it, and so can add to it.
    @alwaysPresent
    appendable: Boolean

    /// Whether a restore is under way.
    @alwaysPresent
    restoring: Boolean

    /// Until when an archived object that was restored can be read.
    restoreExpiresAt: Timestamp
}

/// What a put or a copy has stored.
@handUsed
structure PutResult {
    etag: String

    /// Only in a bucket with versioning.
    versionId: String
}

/// Which objects to list. An extra field is sent in the query.
@handUsed
structure ObjectFilter {
    /// The start of the keys.
    prefix: String

    /// Usually `/`. Keys that have it after the prefix are listed as one folder, which ends in it.
    delimiter: String

    /// Only keys that sort after this one.
    startAfter: String
}

@mixin
structure Listed {
    @alwaysPresent
    key: String

    /// Whether this stands for all keys that start with `key`. It then has no ETag, time or class.
    @alwaysPresent
    folder: Boolean

    /// In bytes; 0 for a folder or a delete marker.
    @alwaysPresent
    size: Long

    etag: String

    updatedAt: Timestamp

    storageClass: StorageClass
}

/// An object or a folder in a list.
@handUsed
structure ObjectSummary with [Listed] {}

/// A version, a delete marker or a folder in a list.
@handUsed
structure ObjectVersion with [Listed] {
    /// The text `null` for what was stored without versioning.
    versionId: String

    @alwaysPresent
    latest: Boolean

    /// Whether it records a delete, and has no content.
    @alwaysPresent
    deleteMarker: Boolean
}

/// An object that was not deleted with the others.
@handUsed
structure DeleteFailure {
    key: String

    versionId: String

    errorCode: String

    errorMessage: String
}

/// How soon an archived object is restored.
@handUsed
enum RestoreTier {
    EXPEDITED = "Expedited"
    STANDARD = "Standard"
}

/// What a presigned link gives.
@handUsed
structure PresignedGetOptions {
    /// By default the latest.
    @jsonName("versionId")
    versionId: String

    /// The name under which a browser saves the file, in any language.
    downloadName: String

    /// Sent in place of the stored type.
    @jsonName("response-content-type")
    contentType: String
}

$version: "2"

namespace io.hwspring.cloud.obs

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#alwaysPresent
use io.hwspring.cloud.traits#handUsed
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#timeFormat
use io.hwspring.cloud.traits#wrapped

/// A bucket.
@handUsed
structure Bucket {
    @alwaysPresent
    name: String

    region: String

    /// Only in a list.
    createdAt: Timestamp

    /// `OBJECT`, or `POSIX` for a parallel file system. Only in a list.
    type: String

    /// The class of new objects. Not in a list.
    storageClass: StorageClass

    /// Not in a list.
    enterpriseProjectId: String
}

/// How a bucket is created. An extra field is sent as a header.
@handUsed
structure BucketOptions {
    /// Private by default.
    @jsonName("x-obs-acl")
    acl: CannedAcl

    /// The class of new objects.
    @jsonName("x-obs-storage-class")
    storageClass: StorageClass

    /// By default the configured one.
    @jsonName("x-obs-epid")
    enterpriseProjectId: String
}

/// What storing an object costs, and how soon it can be read.
enum StorageClass {
    STANDARD

    /// Infrequent access.
    WARM

    /// Archive. An object must be restored before it is read.
    COLD

    /// An object must be restored before it is read.
    DEEP_ARCHIVE
}

/// Who has access besides the owner.
enum CannedAcl {
    PRIVATE = "private"
    PUBLIC_READ = "public-read"
    PUBLIC_READ_WRITE = "public-read-write"
}

/// Whether a bucket keeps what is replaced or deleted.
@handUsed
enum VersioningStatus {
    ENABLED = "Enabled"
    SUSPENDED = "Suspended"
}

/// Who may do what with a bucket.
@handUsed
structure BucketAcl {
    /// The owner's account id.
    @required
    ownerId: String

    grants: BucketGrantList
}

list BucketGrantList {
    member: BucketGrant
}

/// One permission, for one account or for everyone.
structure BucketGrant {
    /// The account's id.
    domainId: String

    /// True in place of an account, for anonymous users too.
    everyone: Boolean

    @required
    permission: BucketPermission

    /// Whether it also holds for the bucket's objects.
    delivered: Boolean
}

/// What a grant allows.
enum BucketPermission {
    READ
    WRITE

    /// Reading the ACL.
    READ_ACP

    /// Changing the ACL.
    WRITE_ACP

    FULL_CONTROL
}

/// How a bucket encrypts new objects.
@handUsed
structure BucketEncryption {
    @required
    @jsonName("SSEAlgorithm")
    algorithm: ServerSideEncryption

    /// By default the account's default key for OBS.
    @jsonName("KMSMasterKeyID")
    kmsKeyId: String

    /// The key's project, if it is not the region's own.
    @jsonName("ProjectID")
    projectId: String
}

/// Whose key encrypts an object at rest.
enum ServerSideEncryption {
    /// A key in KMS.
    KMS = "kms"

    /// A key of OBS's own.
    AES256
}

/// What pages of other origins may ask of a bucket.
@handUsed
structure CorsRule {
    @mayBeAbsent
    @jsonName("ID")
    id: String

    @required
    @jsonName("AllowedMethod")
    allowedMethods: StringList

    /// Each can have one `*`.
    @required
    @jsonName("AllowedOrigin")
    allowedOrigins: StringList

    @jsonName("AllowedHeader")
    allowedHeaders: StringList

    /// How long a browser may keep the answer to its preflight request.
    @jsonName("MaxAgeSeconds")
    maxAgeSeconds: Integer

    @jsonName("ExposeHeader")
    exposedHeaders: StringList
}

/// What becomes of objects as they age.
@handUsed
structure LifecycleRule {
    @mayBeAbsent
    @jsonName("ID")
    id: String

    /// The start of the keys that it applies to; empty for the whole bucket. Required.
    @jsonName("Prefix")
    prefix: String

    @required
    @spelt(["Enabled", "Disabled"])
    @jsonName("Status")
    enabled: Boolean

    @jsonName("Expiration")
    expiration: LifecycleExpiration

    @jsonName("Transition")
    transitions: LifecycleTransitionList

    /// Days after which a version that was replaced is deleted.
    @wrapped("NoncurrentDays")
    @jsonName("NoncurrentVersionExpiration")
    noncurrentExpirationDays: Integer

    @jsonName("NoncurrentVersionTransition")
    noncurrentTransitions: NoncurrentTransitionList

    /// Days after which an unfinished multipart upload is aborted.
    @wrapped("DaysAfterInitiation")
    @jsonName("AbortIncompleteMultipartUpload")
    abortUploadsAfterDays: Integer
}

/// When objects are deleted. It has one of its members.
structure LifecycleExpiration {
    /// Since the object was last changed.
    @jsonName("Days")
    days: Integer

    /// Objects that were last changed before this midnight, in UTC.
    @timeFormat("yyyy-MM-dd'T'HH:mm:ss.SSS'Z'")
    @jsonName("Date")
    date: Timestamp

    /// Removes delete markers that no longer hide a version.
    @jsonName("ExpiredObjectDeleteMarker")
    expiredDeleteMarkers: Boolean
}

list LifecycleTransitionList {
    member: LifecycleTransition
}

/// When objects move to a colder class. It has `days` or `date`.
structure LifecycleTransition {
    /// Since the object was last changed.
    @jsonName("Days")
    days: Integer

    /// Objects that were last changed before this midnight, in UTC.
    @timeFormat("yyyy-MM-dd'T'HH:mm:ss.SSS'Z'")
    @jsonName("Date")
    date: Timestamp

    @required
    @jsonName("StorageClass")
    storageClass: StorageClass
}

list NoncurrentTransitionList {
    member: NoncurrentTransition
}

/// When versions that were replaced move to a colder class.
structure NoncurrentTransition {
    /// Since the version was replaced.
    @required
    @jsonName("NoncurrentDays")
    days: Integer

    @required
    @jsonName("StorageClass")
    storageClass: StorageClass
}

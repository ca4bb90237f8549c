$version: "2"

namespace io.hwspring.cloud.cts

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#query
use io.hwspring.cloud.traits#returns

/// What records traces, and where it delivers them. Trackers go by name, except that tags take the id.
@accessor(name: "trackers", without: ["waitUntil"])
@errorRules([
    // The management tracker, the name, the bucket's events or the organization's tracker is taken.
    { means: "conflict", codes: ["CTS.0201", "CTS.0208", "CTS.0209", "CTS.0229"] }
])
resource Trackers {}

/// Creates a tracker.
@call(method: "POST", path: "/v3/{project_id}/tracker")
@returns(type: Tracker)
operation TrackersCreate {
    input: CreateTrackerRequest
}

/// Reads a tracker.
@call(method: "GET", path: "/v3/{project_id}/trackers")
@returns(type: Tracker, at: "trackers/[]")
operation TrackersGet {
    input := {
        @argument
        trackerName: String
    }
}

/// Lists the project's trackers.
@call(method: "GET", path: "/v3/{project_id}/trackers")
@lists(of: Tracker, at: "trackers")
operation TrackersList {
    input: TrackerFilter
}

/// Changes a tracker.
@call(method: "PUT", path: "/v3/{project_id}/tracker")
@behind("update")
operation TrackersWrite {
    input: UpdateTrackerRequest
}

/// Deletes a tracker.
@call(method: "DELETE", path: "/v3/{project_id}/trackers")
@behind("delete")
operation TrackersRemove {
    input := {
        @argument
        @query
        trackerName: String

        @argument
        @query
        trackerType: TrackerType
    }
}

/// Adds tags to a tracker.
@call(method: "POST", path: "/v3/{project_id}/cts-tracker/{tracker_id}/tags/create", flags: ["repeatable"])
operation TrackersAddTags {
    input: TagsToAdd
}

/// Removes tags from a tracker.
@call(method: "DELETE", path: "/v3/{project_id}/cts-tracker/{tracker_id}/tags/delete")
operation TrackersRemoveTags {
    input: TagsToRemove
}

/// Tests whether traces can be delivered to some OBS buckets.
@call(method: "POST", path: "/v3/{domain_id}/checkbucket", flags: ["repeatable"])
@returns(type: BucketCheckList, at: "buckets")
operation TrackersCheckBuckets {
    input := {
        @argument
        buckets: BucketSpecList
    }
}

@mixin
structure Encryption {
    /// Whether trace files are encrypted, which needs `kmsKeyId`.
    @jsonName("is_support_trace_files_encryption")
    encrypted: Boolean

    @jsonName("kms_id")
    kmsKeyId: String
}

@mixin
structure TrackerProperties with [Encryption] {
    @jsonName("obs_info")
    delivery: BucketDelivery

    /// Required for a data tracker, and not for any other.
    @jsonName("data_bucket")
    trackedBucket: TrackedBucket

    /// Whether trace files come with digests that show tampering. For the management tracker.
    @jsonName("is_support_validate")
    fileValidationEnabled: Boolean

    /// Whether the traces of all the organization's accounts are delivered. For the management tracker.
    @jsonName("is_organization_tracker")
    organizationWide: Boolean

    @jsonName("management_event_selector")
    eventSelector: EventSelector

    /// With `cts_admin_trust`, the cloud creates the agency that delivery needs.
    agencyName: String
}

/// Records traces, and delivers them.
structure Tracker with [TrackerProperties] {
    id: String

    @jsonName("tracker_name")
    name: String

    @jsonName("tracker_type")
    type: TrackerType

    status: TrackerStatus

    /// For the status `ERROR`: `bucketPolicyError`, `noBucket` or `arrears`.
    @jsonName("detail")
    statusReason: String

    @jsonName("lts")
    logDelivery: LogDelivery

    @jsonName("group_id")
    logGroupId: String

    @jsonName("stream_id")
    logStreamId: String

    domainId: String

    projectId: String

    @jsonName("create_time")
    createdAt: EpochMillis
}

/// What a tracker records.
enum TrackerType {
    /// Operations on resources. This management tracker is named `system`, and no other is.
    SYSTEM = "system"

    /// Reads and writes of one OBS bucket.
    DATA = "data"
}

/// The state of a tracker.
enum TrackerStatus {
    ENABLED = "enabled"
    DISABLED = "disabled"
    ERROR = "error"
}

/// The OBS bucket that trace files go to.
structure BucketDelivery {
    bucketName: String

    /// Set by the cloud.
    @jsonName("bucket_location")
    bucketRegion: String

    /// Up to 64 characters.
    @jsonName("file_prefix_name")
    filePrefix: String

    /// Whether the tracker creates the bucket.
    @jsonName("is_obs_created")
    newBucket: Boolean

    /// Whether the service may write to it. Set by the cloud.
    @jsonName("is_authorized_bucket")
    authorized: Boolean

    /// For a data tracker.
    @jsonName("bucket_lifecycle")
    retentionDays: Integer

    /// `GZIP` by default.
    @jsonName("compress_type")
    format: FileFormat

    /// Whether each service has a folder. True by default.
    @jsonName("is_sort_by_service")
    sortByService: Boolean
}

/// The form of trace files.
enum FileFormat {
    GZIP = "gzip"
    JSON = "json"
}

/// The OBS bucket that a data tracker watches.
structure TrackedBucket {
    /// It cannot be changed.
    @jsonName("data_bucket_name")
    name: String

    @jsonName("data_event")
    events: DataEventList

    /// Set by the cloud.
    searchEnabled: Boolean
}

/// What a data tracker records.
enum DataEvent {
    READ
    WRITE
}

list DataEventList {
    member: DataEvent
}

/// The traces that are not delivered.
structure EventSelector {
    /// Only `KMS`, which leaves out the making of data keys.
    @jsonName("exclude_service")
    excludedServices: StringList
}

/// Where traces go in the Log Tank Service.
structure LogDelivery {
    @jsonName("is_lts_enabled")
    enabled: Boolean

    logGroupName: String

    @jsonName("log_topic_name")
    logStreamName: String
}

/// A tracker to create.
structure CreateTrackerRequest with [TrackerProperties] {
    /// `system` for the management tracker.
    @required
    @jsonName("tracker_name")
    name: String

    @required
    @jsonName("tracker_type")
    type: TrackerType

    /// Whether traces also go to the Log Tank Service.
    @jsonName("is_lts_enabled")
    logDeliveryEnabled: Boolean
}

/// Changes to a tracker.
structure UpdateTrackerRequest with [TrackerProperties] {
    @argument
    trackerName: String

    @argument
    trackerType: TrackerType

    /// A data tracker needs `trackedBucket` with it, which `enable` and `disable` see to.
    status: TrackerStatus

    /// Whether traces also go to the Log Tank Service.
    @jsonName("is_lts_enabled")
    logDeliveryEnabled: Boolean
}

/// Narrows a list of trackers.
structure TrackerFilter {
    @jsonName("tracker_name")
    name: String

    @jsonName("tracker_type")
    type: TrackerType
}

@mixin
structure BucketPlace with [Encryption] {
    @required
    @jsonName("bucket_name")
    name: String

    @required
    @jsonName("bucket_location")
    region: String
}

/// An OBS bucket to test.
structure BucketSpec with [BucketPlace] {}

list BucketSpecList {
    member: BucketSpec
}

/// An OBS bucket that was tested.
structure BucketCheck with [BucketPlace] {
    @jsonName("check_bucket_response")
    result: BucketCheckResult
}

list BucketCheckList {
    member: BucketCheck
}

/// Whether a delivery to a bucket worked.
structure BucketCheckResult {
    @jsonName("success")
    succeeded: Boolean

    @jsonName("response_code")
    httpStatus: Integer

    errorCode: String
    errorMessage: String
}

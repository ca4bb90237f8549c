$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// Tasks that drop files from the CDN's caches, or load them ahead of demand.
@accessor(name: "tasks", without: ["waitUntil"])
resource Tasks {}

/// Drops up to 1,000 files or 100 directories from the caches. The job fails if any URL does.
@call(method: "POST", path: "/v1.0/cdn/content/refresh-tasks", envelope: "refresh_task")
@job(fetch: TasksRead)
@behind("refresh")
operation TasksSendRefresh {
    input: RefreshOptions
}

/// Loads up to 1,000 files into the caches. The job fails if any URL does.
@call(method: "POST", path: "/v1.0/cdn/content/preheating-tasks", envelope: "preheating_task")
@job(fetch: TasksRead)
@behind("preheat")
operation TasksSendPreheat {
    input: PreheatOptions
}

/// Reads a task with the first page of its URLs.
@call(method: "GET", path: "/v1.0/cdn/historytasks/{task_id}/detail", query: { page_number: "1", page_size: "10000" })
@returns(type: Task)
@behind("get")
// No task has this id. To a refresh, the same code says that a URL is of a foreign domain.
@errorRules([
    { means: "absent", codes: ["CDN.0108"] }
])
operation TasksRead {}

/// Lists recent tasks, the newest first by default.
@call(method: "GET", path: "/v1.0/cdn/historytasks")
@lists(
    of: TaskSummary
    at: "tasks"
    style: "page"
    cursor: "page_number"
    size: "page_size"
    max: 10000
    total: "total"
)
operation TasksList {
    input: TaskFilter
}

/// Lists the URLs of one task.
@call(method: "GET", path: "/v1.0/cdn/historytasks/{task_id}/detail")
@lists(of: TaskUrl, at: "urls", style: "page", cursor: "page_number", size: "page_size", max: 10000)
// No task has this id. To a refresh, the same code says that a URL is of a foreign domain.
@errorRules([
    { means: "absent", codes: ["CDN.0108"] }
])
operation TasksListUrls {
    input: TaskUrlFilter
}

/// Lists the URLs of all tasks within one day: today, by default. Huawei must first switch this call on for the
/// account, which takes a support ticket.
@call(method: "GET", path: "/v1.0/cdn/contentgateway/url-tasks", enterpriseProject: "none")
@lists(of: TaskUrl, at: "result", style: "offset", max: 100, total: "total")
operation TasksListUrlHistory {
    input: UrlHistoryFilter
}

@mixin
structure TaskUrls {
    /// Each with its scheme. That of a directory ends in a slash.
    @argument
    @singular("url")
    urls: StringList
}

/// How to refresh.
structure RefreshOptions with [TaskUrls] {
    /// `FILE` by default.
    type: UrlType

    /// For directories. `ALL` by default.
    mode: RefreshMode

    /// Refreshes the percent-encoded form of URLs with Chinese characters, and only that.
    @jsonName("zh_url_encode")
    encodeChinese: Boolean
}

/// How to preheat.
structure PreheatOptions with [TaskUrls] {
    /// Loads the percent-encoded form of URLs with Chinese characters, and only that.
    @jsonName("zh_url_encode")
    encodeChinese: Boolean
}

@mixin
structure TaskState {
    id: String

    @jsonName("task_type")
    type: TaskType

    status: TaskStatus

    @jsonName("file_type")
    urlType: UrlType

    @jsonName("total")
    urlCount: Integer

    @jsonName("processing")
    processingCount: Integer

    @jsonName("succeed")
    succeededCount: Integer

    @jsonName("failed")
    failedCount: Integer

    @jsonName("create_time")
    createdAt: EpochMillis
}

/// A refresh or a preheat, with all its URLs.
structure Task with [TaskState] {
    urls: TaskUrlList
}

/// A refresh or a preheat, without its URLs.
structure TaskSummary with [TaskState] {}

/// One URL of a task.
structure TaskUrl {
    id: String
    url: String
    status: UrlStatus
    taskId: String

    @jsonName("task_type")
    @alias(["type"])
    operation: UrlOperation

    @jsonName("file_type")
    type: UrlType

    mode: RefreshMode

    @jsonName("fail_classify")
    failureCause: FailureCause

    @jsonName("fail_desc")
    failureReason: String

    @jsonName("create_time")
    createdAt: EpochMillis

    @jsonName("modify_time")
    updatedAt: EpochMillis
}

list TaskUrlList {
    member: TaskUrl
}

/// What a task does.
enum TaskType {
    REFRESH = "refresh"
    PREHEAT = "preheating"
}

/// The state of a task.
enum TaskStatus {
    IN_PROGRESS = "task_inprocess"

    /// Ended, even if URLs failed.
    DONE = "task_done"
}

/// What a URL stands for.
enum UrlType {
    FILE = "file"
    DIRECTORY = "directory"
}

/// Which files of a directory are refreshed.
enum RefreshMode {
    ALL = "all"
    CHANGED = "detect_modify_refresh"
}

/// The state of one URL of a task.
enum UrlStatus {
    WAITING = "waiting"
    PROCESSING = "processing"
    REFRESHING = "refreshing"
    PREHEATING = "preheating"
    SUCCEEDED = "succeed"
    FAILED = "failed"
}

/// What is done to a URL.
enum UrlOperation {
    REFRESH
    PREHEAT = "PREHEATING"
    REFRESH_AFTER_PREHEAT = "REFRESH_AFTER_PREHEATING"
}

/// Where the fault lay when a URL failed.
enum FailureCause {
    ORIGIN = "ORIGIN_ERROR"
    CDN = "INNER_ERROR"
    UNKNOWN = "UNKNOWN_ERROR"
}

/// Narrows and orders a list of tasks.
structure TaskFilter {
    @jsonName("task_type")
    type: TaskType

    status: TaskStatus

    @jsonName("file_type")
    urlType: UrlType

    @jsonName("start_date")
    from: EpochMillis

    @jsonName("end_date")
    to: EpochMillis

    /// It counts only together with `sortDirection`.
    @jsonName("order_field")
    sortKey: TaskSortKey

    @jsonName("order_type")
    sortDirection: SortDirection

    /// `all` for every one. The client's own by default.
    enterpriseProjectId: String
}

/// What tasks are ordered by.
enum TaskSortKey {
    CREATED_AT = "create_time"
    TASK_TYPE = "task_type"
    URL_COUNT = "total"
    PROCESSING_COUNT = "processing"
    SUCCEEDED_COUNT = "succeed"
    FAILED_COUNT = "failed"
}

/// The direction of an order.
@equalAcrossServices
enum SortDirection {
    ASC = "asc"
    DESC = "desc"
}

/// Narrows the URLs of a task.
structure TaskUrlFilter {
    url: String
    status: UrlStatus

    /// Needed for a task that is older than 7 days. Tasks are kept for 15.
    @jsonName("create_time")
    taskCreatedAt: EpochMillis
}

/// Narrows the URLs of all tasks.
structure UrlHistoryFilter {
    url: String
    status: UrlStatus

    @jsonName("task_type")
    operation: UrlOperation

    @jsonName("file_type")
    type: UrlType

    /// Only together with `to`, and at most 24 hours before it.
    @jsonName("start_time")
    from: EpochMillis

    @jsonName("end_time")
    to: EpochMillis
}

$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#singular

/// The retired calls that start tasks.
@accessor(name: "tasks", parent: CdnV1)
@deprecated(message: "Use `cdn.tasks()`.")
resource V1Tasks {}

/// Drops up to 1,000 files or 100 directories from the caches. Without a `type`, each URL stands for one file.
@call(method: "POST", path: "/v1.0/cdn/refreshtasks", envelope: "refreshTask")
@job(fetch: TasksRead, previewAt: "refreshTask")
operation V1TasksRefresh {
    input: V1RefreshOptions
}

/// Loads up to 1,000 files into the caches.
@call(method: "POST", path: "/v1.0/cdn/preheatingtasks", envelope: "preheatingTask")
@job(fetch: TasksRead, previewAt: "preheatingTask")
operation V1TasksPreheat {
    input := {
        @argument
        @singular("url")
        urls: StringList
    }
}

/// How to refresh.
structure V1RefreshOptions with [TaskUrls] {
    /// `FILE` by default.
    type: UrlType
}

$version: "2"

namespace io.hwspring.cloud.cts

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The operations of the last seven days.
@accessor(name: "traces", parent: CtsV2)
@deprecated(message: "Use `cts.traces()`.")
resource V2Traces {}

/// Lists a tracker's traces, the newest first.
@call(method: "GET", path: "/v2.0/{project_id}/{tracker_name}/trace")
@lists(of: Trace, at: "traces", style: "marker", cursor: "next", max: 200, next: "meta_data/marker")
@behind("list")
operation V2TracesSearch {
    input: V2TraceFilter
}

/// Narrows a list of traces.
structure V2TraceFilter with [TraceCriteria] {
    @jsonName("trace_status")
    rating: TraceRating
}

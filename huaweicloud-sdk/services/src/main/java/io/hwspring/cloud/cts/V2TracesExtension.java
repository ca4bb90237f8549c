package io.hwspring.cloud.cts;

import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.cts.model.Trace;
import io.hwspring.cloud.cts.model.V2TraceFilter;

/** The hand-written methods of {@link V2Traces}. */
@SuppressWarnings("deprecation") // it is part of the deprecated API
final class V2TracesExtension {

    private V2TracesExtension() {}

    /** Lists traces, the newest first. Without {@code from} or {@code to}, the cloud gives only the last hour. */
    static Pager<Trace> list(V2Traces traces, String trackerName) {
        return list(traces, trackerName, V2TraceFilter.builder().build());
    }

    /** Lists traces, the newest first. Without {@code from} or {@code to}, the cloud gives only the last hour. */
    static Pager<Trace> list(V2Traces traces, String trackerName, V2TraceFilter filter) {
        TraceRange range = TraceRange.complete(traces.executor(), filter.from(), filter.to());
        return traces.search(
                trackerName,
                filter.toBuilder().from(range.from()).to(range.to()).build());
    }
}

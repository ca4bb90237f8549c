package io.hwspring.cloud.cts;

import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.cts.model.Trace;
import io.hwspring.cloud.cts.model.TraceFilter;

/** The hand-written methods of {@link Traces}. */
final class TracesExtension {

    private TracesExtension() {}

    /** Lists traces, the newest first. Without {@code from} or {@code to}, the cloud gives only the last hour. */
    static Pager<Trace> list(Traces traces) {
        return list(traces, TraceFilter.builder().build());
    }

    /** Lists traces, the newest first. Without {@code from} or {@code to}, the cloud gives only the last hour. */
    static Pager<Trace> list(Traces traces, TraceFilter filter) {
        TraceRange range = TraceRange.complete(traces.executor(), filter.from(), filter.to());
        TraceFilter.Builder sent = filter.toBuilder().from(range.from()).to(range.to());
        String trackerName = filter.trackerName();
        if (filter.trackerType() == null && trackerName != null) {
            sent.trackerType(TrackersExtension.typeOf(trackerName));
        }
        return traces.search(sent.build());
    }
}

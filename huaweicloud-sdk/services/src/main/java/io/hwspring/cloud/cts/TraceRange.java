package io.hwspring.cloud.cts;

import io.hwspring.cloud.core.internal.service.RequestExecutor;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The cloud honours the ends of a range only together, so one that is given alone needs the other. */
record TraceRange(@Nullable Instant from, @Nullable Instant to) {

    private static final Duration RETENTION = Duration.ofDays(7);

    static TraceRange complete(RequestExecutor executor, @Nullable Instant from, @Nullable Instant to) {
        if (from == null) {
            return new TraceRange(to == null ? null : to.minus(RETENTION), to);
        }
        // The end is exclusive, and a trace of this very moment belongs to the range.
        Instant end = to != null ? to : executor.time().clock().instant().plusSeconds(1);
        if (from.isAfter(end)) {
            throw new IllegalArgumentException("cts traces.list: filter.from, " + from + ", is after the end, " + end);
        }
        return new TraceRange(from, end);
    }
}

package io.hwspring.cloud.ces;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The range of a query. */
record TimeWindow(Instant from, Instant to) {

    /** @param operation begins the error message */
    static TimeWindow of(String operation, @Nullable Instant from, @Nullable Instant to) {
        if (from == null || to == null || !from.isBefore(to)) {
            throw new IllegalArgumentException(operation + ": request.from and request.to are required, in that order");
        }
        return new TimeWindow(from, to);
    }

    /** Each window starts where the one before ends, on a multiple of {@code step}, so that no period is cut. */
    List<TimeWindow> split(Duration longest, Duration step) {
        List<TimeWindow> windows = new ArrayList<>();
        Instant start = from;
        while (start.toEpochMilli() < to.toEpochMilli()) {
            Instant end = start.truncatedTo(ChronoUnit.MILLIS)
                    .minusMillis(Math.floorMod(start.toEpochMilli(), step.toMillis()))
                    .plus(longest);
            windows.add(new TimeWindow(start, end.isBefore(to) ? end : to));
            start = end;
        }
        return windows;
    }
}

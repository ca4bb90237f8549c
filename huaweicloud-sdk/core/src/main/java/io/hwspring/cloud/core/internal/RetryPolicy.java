package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.Property;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** How long to wait before another attempt. */
final class RetryPolicy {

    private static final Property RETRY = Property.ROOT.child("retry");

    private final int maxAttempts;
    private final long initialNanos;
    private final long maxNanos;
    private final Duration deadline;

    RetryPolicy(CloudSettings settings) {
        if (settings.maxAttempts < 1) {
            throw RETRY.child("max-attempts").refuse("must be at least 1", "Use 1 for no retries.");
        }
        RETRY.child("deadline").requirePositive(settings.deadline);
        maxAttempts = settings.maxAttempts;
        initialNanos = nanos(settings.initialDelay, RETRY.child("initial-delay"));
        maxNanos = nanos(settings.maxDelay, RETRY.child("max-delay"));
        deadline = settings.deadline;
    }

    private static long nanos(Duration delay, Property source) {
        if (delay.isNegative() || delay.compareTo(Duration.ofDays(1)) > 0) {
            throw source.refuse("must be between 0 and 1 day", "Write it like 500ms.");
        }
        return delay.toNanos();
    }

    Budget newBudget() {
        return new Budget(deadline, maxAttempts);
    }

    /** Between half and all of a delay that doubles, so that threads refused together do not come back together. */
    Duration delayAfter(int attempt, @Nullable String retryAfter, CloudClock clock) {
        long ceiling = (long) Math.min(maxNanos, initialNanos * Math.pow(2, Math.min(attempt - 1, 60)));
        Duration delay = Duration.ofNanos(ThreadLocalRandom.current().nextLong(ceiling / 2, ceiling + 1));
        Duration asked = retryAfter == null ? Duration.ZERO : read(retryAfter.strip(), clock);
        return asked.compareTo(delay) > 0 ? asked : delay;
    }

    private static Duration read(String retryAfter, CloudClock clock) {
        try {
            if (retryAfter.contains(",")) {
                Instant then = DateTimeFormatter.RFC_1123_DATE_TIME.parse(retryAfter, Instant::from);
                return Duration.ofMillis(then.toEpochMilli() - clock.millis());
            }
            return Duration.ofMillis((long) (Double.parseDouble(retryAfter) * 1000));
        } catch (DateTimeException | NumberFormatException e) {
            return Duration.ZERO;
        }
    }
}

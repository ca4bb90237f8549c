package io.hwspring.cloud.core.internal.retry;

import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;

/** The retry settings, checked, and who listens to retries. Thread-safe. */
public final class RetryPolicy {

    private static final Property RETRY = Property.ROOT.child("retry");

    private final int maxAttempts;
    private final long initialNanos;
    private final long maxNanos;
    private final Duration limit;
    private final Timekeeper time;
    private final List<RetryListener> listeners = new CopyOnWriteArrayList<>();

    public RetryPolicy(CloudSettings settings) {
        if (settings.maxAttempts < 1) {
            throw RETRY.child("max-attempts").refuse("must be at least 1", "Use 1 for no retries.");
        }
        RETRY.child("deadline").requirePositive(settings.deadline);
        maxAttempts = settings.maxAttempts;
        initialNanos = nanos(settings.initialDelay, RETRY.child("initial-delay"));
        maxNanos = nanos(settings.maxDelay, RETRY.child("max-delay"));
        limit = settings.deadline;
        time = settings.process.time();
    }

    private static long nanos(Duration delay, Property source) {
        if (delay.isNegative() || delay.compareTo(Duration.ofDays(1)) > 0) {
            throw source.refuse("must be between 0 and 1 day", "Write it like 500ms.");
        }
        return delay.toNanos();
    }

    public Deadline newDeadline() {
        return Deadline.after(limit);
    }

    /** Begins to count the attempts of one call. */
    public Attempts begin(Operation operation, String region, Deadline deadline) {
        return new Attempts(this, operation, region, deadline);
    }

    public void addListener(RetryListener listener) {
        listeners.add(listener);
    }

    int maxAttempts() {
        return maxAttempts;
    }

    public Timekeeper time() {
        return time;
    }

    /** Between half and all of a delay that doubles, so that threads refused together do not come back together. */
    Duration delayAfter(int attempt) {
        long ceiling = (long) Math.min(maxNanos, initialNanos * Math.pow(2, Math.min(attempt - 1, 60)));
        return Duration.ofNanos(ThreadLocalRandom.current().nextLong(ceiling / 2, ceiling + 1));
    }

    void announce(Operation operation, String region, RetryReason reason) {
        for (RetryListener listener : listeners) {
            listener.retrying(operation.service(), operation.name(), region, reason.tag());
        }
    }
}

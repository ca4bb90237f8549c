package io.hwspring.cloud.core.internal.retry;

import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The retry settings, checked, and who listens to retries. Thread-safe. */
public final class RetryPolicy {

    private static final Property RETRY = Property.ROOT.child("retry");

    private static final int USUAL_ATTEMPTS = 4;

    /** Whatever the settings, a call that goes on for minutes does not send faster. */
    private static final long SHORTEST_PATIENT_NANOS = Duration.ofMillis(100).toNanos();

    private final int maxAttempts;
    private final boolean capped;
    private final ThreadLocal<Boolean> polling = new ThreadLocal<>();
    private final long initialNanos;
    private final long maxNanos;
    private final Duration limit;
    private final Timekeeper time;
    private final List<RetryListener> listeners = new CopyOnWriteArrayList<>();

    public RetryPolicy(CloudSettings settings) {
        capped = settings.maxAttempts != null;
        maxAttempts = Objects.requireNonNullElse(settings.maxAttempts, USUAL_ATTEMPTS);
        if (maxAttempts < 1) {
            throw RETRY.child("max-attempts").refuse("must be at least 1", "Use 1 for no retries.");
        }
        RETRY.child("deadline").requirePositive(settings.deadline);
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

    /** Whether time limits the attempts after a refusal that passes by itself. */
    boolean isPatient() {
        return !capped && polling.get() == null;
    }

    /** Runs one poll of a wait. Its calls make the usual number of attempts, so that the wait's own timeout holds. */
    public <T> T poll(Supplier<T> poll) {
        if (polling.get() != null) {
            return poll.get();
        }
        polling.set(true);
        try {
            return poll.get();
        } finally {
            polling.remove();
        }
    }

    public Timekeeper time() {
        return time;
    }

    Duration delayAfter(int attempt) {
        return draw(initialNanos, maxNanos, attempt);
    }

    Duration patientDelayAfter(int attempt, @Nullable Duration longest) {
        long most = longest == null ? maxNanos : Math.min(maxNanos, Math.max(initialNanos, longest.toNanos()));
        long least = attempt < maxAttempts ? 0 : SHORTEST_PATIENT_NANOS;
        return draw(Math.max(initialNanos, least), Math.max(most, least), attempt);
    }

    /** Between half and all of a delay that doubles, so that threads refused together do not come back together. */
    private static Duration draw(long firstNanos, long mostNanos, int attempt) {
        long ceiling = (long) Math.min(mostNanos, firstNanos * Math.pow(2, Math.min(attempt - 1, 60)));
        return Duration.ofNanos(ThreadLocalRandom.current().nextLong(ceiling / 2, ceiling + 1));
    }

    void announce(Operation operation, String region, RetryReason reason) {
        for (RetryListener listener : listeners) {
            listener.retrying(operation.service(), operation.name(), region, reason.tag());
        }
    }
}

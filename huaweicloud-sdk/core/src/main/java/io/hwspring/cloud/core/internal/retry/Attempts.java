package io.hwspring.cloud.core.internal.retry;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.service.Operation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** The attempts of one call, and the pauses between them. For one thread. */
public final class Attempts {

    /** An attempt with less time than this would only turn a clear error into an unknown outcome. */
    private static final Duration SHORTEST_ATTEMPT = Duration.ofMillis(100);

    /** What a patient call's last pause leaves for its last attempt. */
    private static final Duration LAST_ATTEMPT = Duration.ofSeconds(5);

    /** Pauses that add up to more are logged. */
    private static final Duration LONG_PAUSE = Duration.ofSeconds(5);

    private final RetryPolicy policy;
    private final Operation operation;
    private final String region;
    private final Deadline deadline;
    private int attempt = 1;

    /** The failures that are limited by their number, not by time. */
    private int counted;

    private Duration paused = Duration.ZERO;
    private final List<RetryReason> retries = new ArrayList<>();

    Attempts(RetryPolicy policy, Operation operation, String region, Deadline deadline) {
        this.policy = policy;
        this.operation = operation;
        this.region = region;
        this.deadline = deadline;
    }

    public boolean isFirstOfSeveral() {
        return attempt == 1 && deadline.allowsRetries() && policy.maxAttempts() > 1;
    }

    /** For a cause that has been mended, which takes none of the attempts. */
    public void repeatAtOnce(RetryReason reason) {
        announce(reason);
    }

    /**
     * Waits until the next attempt is due.
     *
     * @param asked the pause that the server named
     * @param failure thrown if there is to be no further attempt
     */
    public void pauseOrThrow(RetryReason reason, @Nullable Duration asked, HuaweiCloudException failure) {
        // A server that names its pause has said how long the trouble lasts, so a few such pauses are enough.
        Patience patience = asked == null && policy.isPatient() ? Patience.with(reason, failure) : null;
        Duration delay = patience == null ? countedDelay(asked) : patientDelay(patience);
        if (delay == null
                || !deadline.allowsRetries()
                || delay.compareTo(remaining().minus(SHORTEST_ATTEMPT)) > 0) {
            throw failure;
        }
        logIfLong(delay, reason, failure);
        try {
            deadline.pause(delay, policy.time());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure.addSuppressed(e);
            throw failure;
        }
        paused = paused.plus(delay);
        attempt++;
        announce(reason);
    }

    /** Why each attempt after the first was made. */
    public List<RetryReason> retries() {
        return retries;
    }

    private void announce(RetryReason reason) {
        retries.add(reason);
        policy.announce(operation, region, reason);
    }

    private @Nullable Duration countedDelay(@Nullable Duration asked) {
        if (++counted >= policy.maxAttempts()) {
            return null;
        }
        Duration delay = policy.delayAfter(counted);
        return asked != null && asked.compareTo(delay) > 0 ? asked : delay;
    }

    private @Nullable Duration patientDelay(Patience patience) {
        if (patience.isSpent(paused) && attempt >= policy.maxAttempts()) {
            return null;
        }
        Duration delay = policy.patientDelayAfter(attempt, patience.longestPause());
        Duration room = remaining().minus(LAST_ATTEMPT);
        return delay.compareTo(room) > 0 && room.toSeconds() >= 1 ? room : delay;
    }

    private Duration remaining() {
        return Duration.ofNanos(deadline.remainingNanos());
    }

    private void logIfLong(Duration delay, RetryReason reason, HuaweiCloudException failure) {
        if (paused.compareTo(LONG_PAUSE) <= 0 && paused.plus(delay).compareTo(LONG_PAUSE) > 0) {
            LogFactory.getLog(Attempts.class)
                    .warn("Waiting to try again (" + reason.tag() + "), for "
                            + remaining().toSeconds() + " s more at most: " + failure.getMessage());
        }
    }
}

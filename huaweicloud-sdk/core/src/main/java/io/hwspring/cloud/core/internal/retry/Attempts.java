package io.hwspring.cloud.core.internal.retry;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.service.Operation;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The attempts of one call, and the pauses between them. For one thread. */
public final class Attempts {

    /** An attempt with less time than this would only turn a clear error into an unknown outcome. */
    private static final Duration SHORTEST_ATTEMPT = Duration.ofMillis(100);

    private final RetryPolicy policy;
    private final Operation operation;
    private final String region;
    private final Deadline deadline;
    private int attempt = 1;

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
        policy.announce(operation, region, reason);
    }

    /**
     * Waits until the next attempt is due.
     *
     * @param asked the pause that the server named
     * @param failure thrown if there is to be no further attempt
     */
    public void pauseOrThrow(RetryReason reason, @Nullable Duration asked, HuaweiCloudException failure) {
        Duration delay = policy.delayAfter(attempt);
        if (asked != null && asked.compareTo(delay) > 0) {
            delay = asked;
        }
        if (!deadline.allowsRetries()
                || attempt >= policy.maxAttempts()
                || delay.compareTo(Duration.ofNanos(deadline.remainingNanos()).minus(SHORTEST_ATTEMPT)) > 0) {
            throw failure;
        }
        try {
            deadline.pause(delay, policy.time());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure.addSuppressed(e);
            throw failure;
        }
        attempt++;
        policy.announce(operation, region, reason);
    }
}

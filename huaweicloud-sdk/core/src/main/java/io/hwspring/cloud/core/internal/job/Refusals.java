package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A run of refused polls. What is new is unknown for a while, so only a run that lasts is believed. */
final class Refusals {

    private static final Duration WHILE_UNKNOWN = Duration.ofMinutes(1);
    private static final Duration WHILE_REFUSED = Duration.ofSeconds(10);

    /** However slow the polls are, so few prove nothing. */
    private static final int ALWAYS_FORGIVEN = 3;

    private final Clock clock;
    private @Nullable Instant since;
    private int count;

    Refusals(Clock clock) {
        this.clock = clock;
    }

    /** Whether it is the service's trouble, which says nothing about what was asked for. */
    static boolean isPassing(ServiceException e) {
        return e instanceof ThrottledException || e.status() == 429 || (e.status() >= 500 && e.status() != 501);
    }

    /** Counts a refusal, and tells whether to poll again. */
    synchronized boolean forgive(ServiceException refusal) {
        boolean recent = isRecent(refusal);
        return ++count <= ALWAYS_FORGIVEN || recent;
    }

    /** Whether the run is still too short to be believed. A server that names a pause is taken at its word. */
    synchronized boolean isRecent(ServiceException refusal) {
        Instant now = clock.instant();
        if (since == null) {
            since = now;
        }
        Duration patience = refusal instanceof NotFoundException || refusal instanceof ConflictException
                ? WHILE_UNKNOWN
                : WHILE_REFUSED;
        return !refusal.details().containsKey("Retry-After") && now.isBefore(since.plus(patience));
    }

    synchronized void end() {
        since = null;
        count = 0;
    }
}

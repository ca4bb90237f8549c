package io.hwspring.cloud.doctor;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes one call after another, slowly enough for the cloud's limits, and times their replies. */
final class PacedCalls {

    private static final Duration INTERVAL = Duration.ofMillis(250);
    private static final Duration PAUSE_WHEN_THROTTLED = Duration.ofSeconds(2);

    private final Timekeeper time;
    private final Traffic traffic;
    private Instant earliestStart = Instant.MIN;
    private @Nullable Duration cloudAhead;

    PacedCalls(Timekeeper time, Traffic traffic) {
        this.time = time;
        this.traffic = traffic;
    }

    /** Only a throttled call is made again, and only once: any other failure is worth reporting. */
    <T> T send(Supplier<T> call) {
        try {
            return attempt(call);
        } catch (ThrottledException e) {
            earliestStart = now().plus(PAUSE_WHEN_THROTTLED);
            return attempt(call);
        }
    }

    private <T> T attempt(Supplier<T> call) {
        awaitTurn();
        traffic.beginCall();
        try {
            return call.get();
        } finally {
            traffic.cloudTime().ifPresent(cloudTime -> cloudAhead = Duration.between(now(), cloudTime));
        }
    }

    private void awaitTurn() {
        Instant now = now();
        if (now.isBefore(earliestStart)) {
            Duration pause = Duration.between(now, earliestStart);
            try {
                // Capped, since this machine's clock may be set back.
                time.sleep(pause.compareTo(PAUSE_WHEN_THROTTLED) < 0 ? pause : PAUSE_WHEN_THROTTLED);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new HuaweiCloudException("Interrupted between two calls");
            }
        }
        earliestStart = now().plus(INTERVAL);
    }

    /** How far the latest dated reply was ahead of this machine's clock. */
    Optional<Duration> cloudAhead() {
        return Optional.ofNullable(cloudAhead);
    }

    private Instant now() {
        return time.clock().instant();
    }
}

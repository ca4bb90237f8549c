package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One health call, shared by all who poll and reused for a while. It runs on a thread of its own because a name look-up
 * or the application's credentials provider can hang where no HTTP timeout reaches.
 */
final class Probe {

    private final Runnable call;
    private final Clock clock;
    private final Duration cacheTtl;
    private final Duration timeout;

    private @Nullable Run latest;

    Probe(Runnable call, Clock clock, Duration cacheTtl, Duration timeout) {
        this.call = call;
        this.clock = clock;
        this.cacheTtl = cacheTtl;
        this.timeout = timeout;
    }

    /** Completes within the timeout: with the cause of the failure, or empty if all is well. Does not block. */
    synchronized CompletableFuture<Optional<String>> outcome() {
        if (latest == null || latest.isStale()) {
            latest = new Run();
            latest.start();
        }
        return latest.outcome;
    }

    synchronized void interrupt() {
        if (latest != null) {
            latest.thread.interrupt();
        }
    }

    private final class Run {

        private final CompletableFuture<Optional<String>> outcome = new CompletableFuture<>();
        private final Thread thread = new Thread(this::run, "huaweicloud-health");

        private volatile @Nullable Instant ended;

        void start() {
            outcome.completeOnTimeout(
                    Optional.of("No answer within " + timeout.toMillis() + " ms (huaweicloud.health.timeout)"),
                    timeout.toNanos(),
                    TimeUnit.NANOSECONDS);
            thread.setDaemon(true);
            thread.start();
        }

        private void run() {
            Optional<String> error = Optional.of("The probe ended abnormally");
            try {
                call.run();
                error = Optional.empty();
            } catch (HuaweiCloudException e) {
                error = Optional.of(e.getClass().getSimpleName() + ": " + e.getMessage());
            } catch (RuntimeException e) {
                // Only our own messages are known to be free of secrets.
                error = Optional.of(e.getClass().getName());
            } finally {
                ended = clock.instant();
                outcome.complete(error);
            }
        }

        /** A call that still hangs is never stale, so threads do not pile up behind it. */
        boolean isStale() {
            Instant end = ended;
            if (end == null) {
                return false;
            }
            Duration age = Duration.between(end, clock.instant());
            return age.isNegative() || age.compareTo(cacheTtl) >= 0;
        }
    }
}

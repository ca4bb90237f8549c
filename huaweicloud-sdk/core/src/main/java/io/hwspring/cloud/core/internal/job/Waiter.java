package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.WaitTimeoutException;
import io.hwspring.cloud.core.internal.polling.Pauses;
import io.hwspring.cloud.core.internal.polling.Wait;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.service.WaitName;
import io.hwspring.cloud.core.internal.service.WaitScope;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** The one polling loop. An instance is one wait, which begins when it is made. */
final class Waiter<T extends @Nullable Object> implements Wait<T> {

    private static final Duration BETWEEN_LOGS = Duration.ofMinutes(1);

    /** A result, which may be null. */
    record Made<V extends @Nullable Object>(V value) {}

    private final Timekeeper time;
    private final Duration timeout;
    private final Supplier<String> what;
    private final Supplier<Optional<Made<T>>> poll;
    private final Pauses pauses;
    private final Instant began;
    private final Refusals refusals;
    private final WaitScope scope;

    private Duration nextLog = BETWEEN_LOGS;
    private @Nullable Made<T> made;

    /** @param what ends the sentence "waiting for", with the latest state */
    Waiter(
            RequestExecutor executor,
            WaitName name,
            Duration timeout,
            Supplier<String> what,
            Supplier<Optional<Made<T>>> poll) {
        this.time = executor.time();
        this.timeout = timeout;
        this.what = what;
        this.poll = poll;
        this.pauses = new Pauses(timeout);
        this.began = time.clock().instant();
        this.refusals = new Refusals(time.clock());
        this.scope = executor.beginWait(name);
    }

    /** Polls on this thread until there is a result. */
    static <T> T until(
            RequestExecutor executor,
            WaitName name,
            Duration timeout,
            Supplier<String> what,
            Supplier<Optional<T>> poll) {
        return new Waiter<T>(executor, name, timeout, what, () -> poll.get().map(Made::new)).await(() -> {});
    }

    /** @param afterPoll runs after the last one too, and what it throws ends the wait */
    T await(Runnable afterPoll) {
        Throwable failure = null;
        try {
            return pollUntilDone(afterPoll);
        } catch (RuntimeException | Error e) {
            failure = e;
            throw e;
        } finally {
            end(failure);
        }
    }

    private T pollUntilDone(Runnable afterPoll) {
        try {
            while (true) {
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                Duration pause;
                try {
                    pause = pollOnce();
                } finally {
                    afterPoll.run();
                }
                if (pause == null) {
                    return result();
                }
                time.sleep(pause);
            }
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    @Override
    public @Nullable Duration poll() {
        Duration pause = pollOnce();
        try {
            return pause == null ? null : time.defer(pause);
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    @Override
    public T result() {
        return Objects.requireNonNull(made).value();
    }

    @Override
    public void end(@Nullable Throwable failure) {
        scope.end(failure);
    }

    /** Gives the pause before the next poll, or null once there is a result. */
    private @Nullable Duration pollOnce() {
        HuaweiCloudException failure = null;
        try {
            made = scope.poll(poll).orElse(null);
            if (made != null) {
                return null;
            }
            refusals.end();
        } catch (TransportException e) {
            failure = e;
        } catch (ServiceException e) {
            if (e instanceof UnauthorizedException || !(Refusals.isPassing(e) || refusals.forgive(e))) {
                throw e;
            }
            failure = e;
        }
        Duration elapsed = Duration.between(began, time.clock().instant());
        Duration pause = pauses.next(elapsed);
        if (pause == null) {
            throw new WaitTimeoutException("Gave up after " + timeout + " waiting for " + what.get(), failure);
        }
        if (elapsed.compareTo(nextLog) >= 0) {
            nextLog = BETWEEN_LOGS.multipliedBy(elapsed.dividedBy(BETWEEN_LOGS) + 1);
            LogFactory.getLog(Waiter.class)
                    .info("Still waiting after " + elapsed.toMinutes() + " min for " + what.get()
                            + (failure == null ? "" : ". The last poll failed: " + failure.getMessage()));
        }
        return pause;
    }

    private HuaweiCloudException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new HuaweiCloudException("Interrupted while waiting for " + what.get(), cause);
    }
}

package io.hwspring.cloud.core;

import io.hwspring.cloud.core.internal.polling.Pauses;
import io.hwspring.cloud.core.internal.polling.Wait;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A wait for any {@link Job}, an application's own too. It polls, and leaves the result or the exception to {@code await}. */
final class PlainWait<T extends @Nullable Object> implements Wait<T> {

    private final Job<T> job;
    private final Duration timeout;
    private final Consumer<JobProgress> listener;
    private final Pauses pauses;
    private final long began = System.nanoTime();

    private @Nullable JobProgress told;

    PlainWait(Job<T> job, Duration timeout, Consumer<JobProgress> listener) {
        this.job = job;
        this.timeout = timeout;
        this.listener = Objects.requireNonNull(listener, "listener");
        this.pauses = new Pauses(timeout);
    }

    T await() {
        try {
            for (Duration pause = poll(); pause != null; pause = poll()) {
                TimeUnit.NANOSECONDS.sleep(pause.toNanos());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new HuaweiCloudException("Interrupted while waiting for " + job, e);
        }
        return result();
    }

    @Override
    public @Nullable Duration poll() {
        JobProgress progress;
        try {
            progress = job.poll();
        } catch (TransportException | ThrottledException e) {
            return pauses.next(elapsed());
        }
        if (!progress.equals(told)) {
            told = progress;
            listener.accept(progress);
        }
        return progress.state() == JobState.RUNNING ? pauses.next(elapsed()) : null;
    }

    @Override
    public T result() {
        Duration left = timeout.minus(elapsed());
        return job.await(left.isNegative() ? Duration.ZERO : left);
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }
}

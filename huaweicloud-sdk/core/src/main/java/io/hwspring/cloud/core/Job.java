package io.hwspring.cloud.core;

import io.hwspring.cloud.core.internal.polling.BackgroundWait;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Work that the cloud has accepted and is still doing. It goes on whether or not anybody waits. Thread-safe.
 *
 * <p>As JSON, a job is its ids and the {@link JobProgress} of its last poll.
 *
 * @param <T> what it makes; {@link Void} when it makes nothing
 */
public interface Job<T extends @Nullable Object> {

    /** A job that has succeeded, for tests. */
    static <T extends @Nullable Object> Job<T> completed(T result) {
        return new FinishedJob<>(JobProgress.of(JobState.SUCCEEDED, 100), () -> result);
    }

    /** A job that has succeeded and made nothing, for tests. */
    static Job<@Nullable Void> completed() {
        return new FinishedJob<@Nullable Void>(JobProgress.of(JobState.SUCCEEDED, 100), () -> null);
    }

    /** A job whose {@link #await()} throws {@link JobFailedException}, for tests. */
    static <T extends @Nullable Object> Job<T> failed(String reason) {
        return failed(null, reason);
    }

    /** A job whose {@link #await()} throws {@link JobFailedException}, for tests. */
    static <T extends @Nullable Object> Job<T> failed(@Nullable String errorCode, String reason) {
        return new FinishedJob<>(JobProgress.failed(errorCode, reason), () -> {
            throw new JobFailedException("The job failed: " + reason, FinishedJob.ID, errorCode, reason, List.of());
        });
    }

    /** The cloud's id for the job; the order's id where there is only an order; empty where there is neither. */
    String id();

    /** The order that a pre-paid request left. */
    Optional<String> orderId();

    /** The ids of what is being made or changed, as far as the first reply and the polls since have told them. */
    List<String> resourceIds();

    /** What is being made, as far as the reply that started the job described it. Few do: creates of databases are among them. */
    default Optional<T> preview() {
        return Optional.empty();
    }

    /** The other fields of the reply that started the job, under their wire names. */
    Map<String, @Nullable Object> extras();

    /** Asks once how far the job is. A failed job is a result here, not an exception. */
    JobProgress poll();

    /** As {@link #await(Duration)}, for 30 minutes at most. */
    default T await() {
        return await(Duration.ofMinutes(30));
    }

    /**
     * Polls, ever less often, until the job ends, and returns what it made. A poll that fails for a passing reason is
     * repeated. An interrupt ends the wait with a {@link HuaweiCloudException} and stays set on the thread.
     *
     * @throws JobFailedException with the cloud's reason; an {@link UnpaidOrderException} if the order awaits payment
     * @throws WaitTimeoutException if the job is still running after {@code timeout}; it can be awaited again
     */
    T await(Duration timeout);

    /**
     * As {@link #await(Duration)}, and tells the listener on this thread where the job stands: after the first poll, and
     * whenever that has changed. What the listener throws ends the wait.
     */
    default T await(Duration timeout, Consumer<JobProgress> listener) {
        return new PlainWait<>(this, timeout, listener).await();
    }

    /** As {@link #toFuture(Duration)}, for 30 minutes at most. */
    default CompletableFuture<T> toFuture() {
        return toFuture(Duration.ofMinutes(30));
    }

    /**
     * Waits in the background, on four threads that all futures share. The future ends as {@link #await(Duration)} would.
     * Cancelling it stops the polling, but not the job.
     */
    default CompletableFuture<T> toFuture(Duration timeout) {
        return BackgroundWait.start(new PlainWait<>(this, timeout, progress -> {}));
    }

    /** The same job, with {@code mapper} applied to its result. */
    default <R extends @Nullable Object> Job<R> map(Function<? super T, ? extends R> mapper) {
        return new MappedJob<>(this, mapper);
    }
}

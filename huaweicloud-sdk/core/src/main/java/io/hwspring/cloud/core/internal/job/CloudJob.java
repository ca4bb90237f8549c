package io.hwspring.cloud.core.internal.job;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.internal.polling.BackgroundWait;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.service.WaitName;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all jobs in the cloud share: the ways to wait, and their form in the application's JSON. */
@JsonPropertyOrder("id")
public abstract class CloudJob<T extends @Nullable Object> implements Job<T> {

    private final RequestExecutor executor;
    private final WaitName name;

    protected CloudJob(RequestExecutor executor, WaitName name) {
        this.executor = executor;
        this.name = name;
    }

    /** What the last poll told. */
    protected abstract JobProgress latest();

    /**
     * One poll of a wait. It throws if the job has failed.
     *
     * @param began when the wait did
     * @return a way to the result, once the job has succeeded
     */
    protected abstract Optional<Supplier<T>> pollForResult(Instant began);

    /** Ends the sentence "waiting for". */
    protected String describe() {
        return this + ", which was " + latest();
    }

    @Override
    public final T await(Duration timeout) {
        return waiter(timeout).await(() -> {});
    }

    @Override
    public final T await(Duration timeout, Consumer<JobProgress> listener) {
        Objects.requireNonNull(listener, "listener");
        AtomicReference<@Nullable JobProgress> told = new AtomicReference<>();
        return waiter(timeout).await(() -> {
            JobProgress progress = latest();
            if (!progress.equals(told.getAndSet(progress))) {
                listener.accept(progress);
            }
        });
    }

    @Override
    public final CompletableFuture<T> toFuture(Duration timeout) {
        return BackgroundWait.start(waiter(timeout));
    }

    private Waiter<T> waiter(Duration timeout) {
        Instant began = executor.time().clock().instant();
        // The result is fetched inside the poll, so that a fetch that fails is repeated too.
        return new Waiter<T>(
                executor,
                name,
                timeout,
                this::describe,
                () -> pollForResult(began).map(result -> new Waiter.Made<T>(result.get())));
    }

    @JsonProperty("id")
    final String idForJson() {
        return id();
    }

    @JsonProperty
    @JsonUnwrapped
    protected JobProgress progressForJson() {
        return latest();
    }

    @JsonProperty("orderId")
    final @Nullable String orderIdForJson() {
        return orderId().orElse(null);
    }

    @JsonProperty("resourceIds")
    final List<String> resourceIdsForJson() {
        return resourceIds();
    }
}

package io.hwspring.cloud.core;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Another job, with its result converted. */
record MappedJob<S extends @Nullable Object, T extends @Nullable Object>(
        Job<S> job, Function<? super S, ? extends T> mapper) implements Job<T> {

    @Override
    public String id() {
        return job.id();
    }

    @Override
    public Optional<String> orderId() {
        return job.orderId();
    }

    @Override
    public List<String> resourceIds() {
        return job.resourceIds();
    }

    @Override
    public Optional<T> preview() {
        return job.preview().map(mapper);
    }

    @Override
    public Map<String, @Nullable Object> extras() {
        return job.extras();
    }

    @Override
    public JobProgress poll() {
        return job.poll();
    }

    @Override
    public T await(Duration timeout) {
        return mapper.apply(job.await(timeout));
    }

    @Override
    public T await(Duration timeout, Consumer<JobProgress> listener) {
        return mapper.apply(job.await(timeout, listener));
    }

    @Override
    public CompletableFuture<T> toFuture(Duration timeout) {
        CompletableFuture<S> source = job.toFuture(timeout);
        CompletableFuture<T> mapped = new CompletableFuture<>();
        // Not thenApply, whose future would hold a CompletionException and could not cancel its source.
        source.whenComplete((result, failure) -> {
            if (failure != null) {
                mapped.completeExceptionally(failure);
                return;
            }
            try {
                mapped.complete(mapper.apply(result));
            } catch (RuntimeException | Error e) {
                mapped.completeExceptionally(e);
            }
        });
        mapped.whenComplete((result, failure) -> source.cancel(false));
        return mapped;
    }

    @JsonValue
    Job<S> forJson() {
        return job;
    }

    @Override
    public String toString() {
        return job.toString();
    }
}

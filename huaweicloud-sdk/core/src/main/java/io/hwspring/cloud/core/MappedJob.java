package io.hwspring.cloud.core;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    public String toString() {
        return job.toString();
    }
}

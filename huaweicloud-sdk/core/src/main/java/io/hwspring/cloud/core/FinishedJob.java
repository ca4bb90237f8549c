package io.hwspring.cloud.core;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A job that was over from the start. */
final class FinishedJob<T extends @Nullable Object> implements Job<T> {

    static final String ID = "finished";

    private final JobProgress progress;
    private final Supplier<T> outcome;

    FinishedJob(JobProgress progress, Supplier<T> outcome) {
        this.progress = progress;
        this.outcome = outcome;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Optional<String> orderId() {
        return Optional.empty();
    }

    @Override
    public List<String> resourceIds() {
        return List.of();
    }

    @Override
    public Map<String, @Nullable Object> extras() {
        return Map.of();
    }

    @Override
    public JobProgress poll() {
        return progress;
    }

    @Override
    public T await(Duration timeout) {
        return outcome.get();
    }
}

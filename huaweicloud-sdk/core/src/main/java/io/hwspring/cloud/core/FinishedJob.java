package io.hwspring.cloud.core;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A job that was over from the start. */
@JsonPropertyOrder("id")
final class FinishedJob<T extends @Nullable Object> implements Job<T> {

    static final String ID = "finished";

    private final JobProgress progress;
    private final Supplier<T> outcome;

    FinishedJob(JobProgress progress, Supplier<T> outcome) {
        this.progress = progress;
        this.outcome = outcome;
    }

    @Override
    @JsonProperty
    public String id() {
        return ID;
    }

    @Override
    public Optional<String> orderId() {
        return Optional.empty();
    }

    @Override
    @JsonProperty
    public List<String> resourceIds() {
        return List.of();
    }

    @Override
    public Map<String, @Nullable Object> extras() {
        return Map.of();
    }

    @Override
    @JsonProperty
    @JsonUnwrapped
    public JobProgress poll() {
        return progress;
    }

    @Override
    public T await(Duration timeout) {
        return outcome.get();
    }

    @Override
    public CompletableFuture<T> toFuture(Duration timeout) {
        try {
            return CompletableFuture.completedFuture(outcome.get());
        } catch (JobFailedException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    @JsonProperty("orderId")
    @Nullable
    String orderIdForJson() {
        return null;
    }
}

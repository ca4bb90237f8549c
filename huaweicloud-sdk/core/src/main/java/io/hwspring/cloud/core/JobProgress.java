package io.hwspring.cloud.core;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One reading of a job. */
@JsonIgnoreProperties(value = "done", allowGetters = true)
public final class JobProgress {

    @JsonProperty
    private final JobState state;

    @JsonProperty
    private final int percent;

    @JsonProperty
    private final @Nullable String errorCode;

    @JsonProperty
    private final @Nullable String failureReason;

    @JsonCreator
    private JobProgress(
            @JsonProperty("state") JobState state,
            @JsonProperty("percent") int percent,
            @JsonProperty("errorCode") @Nullable String errorCode,
            @JsonProperty("failureReason") @Nullable String failureReason) {
        this.state = state;
        this.percent = percent;
        this.errorCode = errorCode;
        this.failureReason = failureReason;
    }

    /** A reading without a failure; {@code percent} is brought into 0 to 100. */
    public static JobProgress of(JobState state, int percent) {
        return new JobProgress(state, Math.max(0, Math.min(100, percent)), null, null);
    }

    public static JobProgress failed(@Nullable String errorCode, @Nullable String reason) {
        return new JobProgress(JobState.FAILED, 100, errorCode, reason);
    }

    public JobState state() {
        return state;
    }

    /** Whether the job has succeeded or failed. */
    public boolean isDone() {
        return state == JobState.SUCCEEDED || state == JobState.FAILED;
    }

    /** From 0 to 100: the service's own figure, or else the share of the job's parts that have ended. */
    public int percent() {
        return percent;
    }

    public @Nullable String errorCode() {
        return errorCode;
    }

    /** The cloud's reason, with those of any failed parts. */
    public @Nullable String failureReason() {
        return failureReason;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JobProgress progress
                && state == progress.state
                && percent == progress.percent
                && Objects.equals(errorCode, progress.errorCode)
                && Objects.equals(failureReason, progress.failureReason);
    }

    @Override
    public int hashCode() {
        return Objects.hash(state, percent, errorCode, failureReason);
    }

    @Override
    public String toString() {
        return state == JobState.FAILED ? "FAILED: " + failureReason : state + " " + percent + "%";
    }
}

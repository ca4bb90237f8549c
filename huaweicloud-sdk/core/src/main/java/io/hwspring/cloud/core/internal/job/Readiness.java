package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells from a resource whether it can be used. A status that is in neither list counts as ready, so that one which is
 * new to us does not hold a wait up for ever.
 */
public final class Readiness<R> {

    private final Function<R, @Nullable Object> statusOf;
    private final List<Function<R, Optional<Boolean>>> changes = new ArrayList<>();
    private List<String> pending = List.of();
    private List<String> failed = List.of();

    private Readiness(Function<R, @Nullable Object> statusOf) {
        this.statusOf = statusOf;
    }

    public static <R> Readiness<R> by(Function<R, @Nullable Object> statusOf) {
        return new Readiness<>(statusOf);
    }

    /** The statuses of a resource that is at work. */
    public Readiness<R> pendingOn(String... statuses) {
        pending = List.of(statuses);
        return this;
    }

    public Readiness<R> failingOn(String... statuses) {
        failed = List.of(statuses);
        return this;
    }

    /** A value by which the resource shows that a change was made. */
    public Readiness<R> showing(Function<R, Optional<?>> actual, Object wanted) {
        changes.add(
                resource -> actual.apply(resource).map(value -> value.toString().equalsIgnoreCase(wanted.toString())));
        return this;
    }

    boolean knowsChange() {
        return !changes.isEmpty();
    }

    boolean showsChange(R resource, boolean ifUntold) {
        return changes.stream().allMatch(change -> change.apply(resource).orElse(ifUntold));
    }

    String status(R resource) {
        return Objects.toString(statusOf.apply(resource), "unknown");
    }

    boolean isPending(R resource) {
        return statusOf.apply(resource) != null && pending.stream().anyMatch(status(resource)::equalsIgnoreCase);
    }

    boolean hasFailed(R resource) {
        return failed.stream().anyMatch(status(resource)::equalsIgnoreCase);
    }

    /** The progress of a job that has nothing left to wait for but these resources, which are in the order of the ids. */
    JobProgress of(List<String> ids, List<R> resources) {
        if (resources.stream().anyMatch(this::isPending)) {
            return PollResult.nearlyDone();
        }
        String failures = IntStream.range(0, resources.size())
                .filter(index -> hasFailed(resources.get(index)))
                .mapToObj(index -> ids.get(index) + " is " + status(resources.get(index)))
                .collect(Collectors.joining(", "));
        return failures.isEmpty() ? JobProgress.of(JobState.SUCCEEDED, 100) : JobProgress.failed(null, failures);
    }
}

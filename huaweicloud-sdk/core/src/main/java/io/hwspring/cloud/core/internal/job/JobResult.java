package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.internal.wire.Type;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a job's result is made from the ids that it reports.
 *
 * @param idKey the job entity that holds them; null for the service's main resource
 * @param preview null unless the first reply describes what is being made
 * @param readiness null if the result is ready as soon as the job or order ends
 * @param target null unless the job changes a resource that is to be watched
 */
public record JobResult<T extends @Nullable Object>(
        @Nullable String idKey,
        boolean needsIds,
        Function<List<String>, T> fromIds,
        @Nullable Preview<T> preview,
        @Nullable BiFunction<List<String>, T, JobProgress> readiness,
        @Nullable Target<?> target) {

    JobResult(boolean needsIds, Function<List<String>, T> fromIds) {
        this(null, needsIds, fromIds, null, null, null);
    }

    public static JobResult<@Nullable Void> none() {
        return new JobResult<@Nullable Void>(false, ids -> null);
    }

    public static JobResult<List<String>> ids() {
        return new JobResult<>(true, ids -> ids);
    }

    public static <T> JobResult<T> one(Function<String, T> get) {
        return new JobResult<>(true, ids -> get.apply(ids.get(0)));
    }

    public static <T> JobResult<T> one(Function<String, T> get, Readiness<T> readiness) {
        return one(get).readyWhen((ids, made) -> readiness.of(ids, List.of(made)));
    }

    public static <T> JobResult<List<T>> many(Function<String, T> get) {
        return new JobResult<>(true, ids -> ids.stream().map(get).toList());
    }

    public static <T> JobResult<List<T>> many(Function<String, T> get, Readiness<T> readiness) {
        return many(get).readyWhen(readiness::of);
    }

    private JobResult<T> readyWhen(BiFunction<List<String>, T, JobProgress> check) {
        return new JobResult<>(idKey, needsIds, fromIds, preview, check, target);
    }

    public JobResult<T> entity(String key) {
        return new JobResult<>(key, needsIds, fromIds, preview, readiness, target);
    }

    public JobResult<T> previewAt(String key, Type<T> type) {
        return new JobResult<>(idKey, needsIds, fromIds, new Preview<>(key, type), readiness, target);
    }

    /** The job changes the resource with this id, and if it is an order, ends when that is ready again. */
    public <R> JobResult<T> watching(String id, Function<String, R> get, Readiness<R> ready) {
        return new JobResult<>(idKey, needsIds, fromIds, preview, readiness, new Target<>(id, get, ready));
    }

    record Preview<V>(String key, Type<V> type) {}

    record Target<R>(String id, Function<String, R> get, Readiness<R> readiness) {

        /** @param orderClosed then a value that the resource leaves out is taken to have changed */
        JobProgress check(boolean orderClosed) {
            R resource = get.apply(id);
            JobProgress progress = readiness.of(List.of(id), List.of(resource));
            return progress.state() == JobState.SUCCEEDED && !readiness.showsChange(resource, orderClosed)
                    ? PollResult.nearlyDone()
                    : progress;
        }
    }
}

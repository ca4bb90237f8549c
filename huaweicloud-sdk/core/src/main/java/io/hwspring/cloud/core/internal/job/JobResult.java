package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.internal.wire.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a job's result is made from the ids that it reports.
 *
 * @param idKey the job entity that holds them; null for the service's main resource
 * @param preview null unless the first reply describes what is being made
 */
public record JobResult<T extends @Nullable Object>(
        @Nullable String idKey,
        boolean needsIds,
        Function<List<String>, T> fromIds,
        @Nullable Preview<T> preview) {

    JobResult(@Nullable String idKey, boolean needsIds, Function<List<String>, T> fromIds) {
        this(idKey, needsIds, fromIds, null);
    }

    public static JobResult<@Nullable Void> none() {
        return new JobResult<@Nullable Void>(null, false, ids -> null);
    }

    public static JobResult<List<String>> ids() {
        return new JobResult<>(null, true, ids -> ids);
    }

    public static <T> JobResult<T> one(Function<String, T> get) {
        return new JobResult<>(null, true, ids -> get.apply(ids.get(0)));
    }

    public static <T> JobResult<List<T>> many(Function<String, T> get) {
        return new JobResult<>(null, true, ids -> ids.stream().map(get).toList());
    }

    public JobResult<T> entity(String key) {
        return new JobResult<>(key, needsIds, fromIds, preview);
    }

    public JobResult<T> previewAt(String key, Type<T> type) {
        return new JobResult<>(idKey, needsIds, fromIds, new Preview<>(key, type));
    }

    record Preview<V>(String key, Type<V> type) {}
}

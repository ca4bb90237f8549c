package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.internal.service.JobDialect;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the reply that started a job told.
 *
 * @param paysItself whether the request asked for its order to be paid at once
 */
public record JobSubmission(
        @Nullable String jobId,
        @Nullable String orderId,
        List<String> resourceIds,
        Map<String, @Nullable Object> extras,
        boolean paysItself) {

    private static final List<String> ORDER_IDS = List.of("order_id", "orderId", "order_ids", "orderIds");

    /**
     * @param start null for a service that has orders but no jobs
     * @param idPaths further places where the reply may name what is made
     */
    public static JobSubmission read(
            @Nullable Object reply, JobDialect.@Nullable Start start, List<String> idPaths, boolean paysItself) {
        Map<String, @Nullable Object> extras = new LinkedHashMap<>();
        if (reply instanceof Map<?, ?> fields) {
            fields.forEach((key, value) -> extras.put(String.valueOf(key), value));
        } else if (reply != null) {
            throw new IllegalStateException("The reply is not a JSON object");
        }
        String jobId = start == null ? null : takeFirst(extras, start.idAt());
        String orderId = takeFirst(extras, ORDER_IDS);
        List<String> ids = new ArrayList<>();
        for (String path : Stream.concat(
                        idPaths.stream(), start == null ? Stream.empty() : start.resourceIdsAt().stream())
                .toList()) {
            ids.addAll(texts(extras, path));
            extras.remove(path);
        }
        extras.remove("request_id");
        return new JobSubmission(
                jobId, orderId, ids.stream().distinct().toList(), Collections.unmodifiableMap(extras), paysItself);
    }

    /** A field that lists several ids also stays in the extras. */
    private static @Nullable String takeFirst(Map<String, @Nullable Object> fields, List<String> paths) {
        String first = null;
        for (String path : paths) {
            List<String> ids = texts(fields, path);
            if (first == null && !ids.isEmpty()) {
                first = ids.get(0);
            }
            if (ids.size() <= 1) {
                fields.remove(path);
            }
        }
        return first;
    }

    private static List<String> texts(Object tree, String path) {
        return Trees.list(tree, path).stream()
                .filter(id -> id instanceof String text && !text.isBlank())
                .map(String.class::cast)
                .toList();
    }
}

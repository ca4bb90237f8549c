package io.hwspring.cloud.core.internal.job;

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
public record Ticket(
        @Nullable String jobId,
        @Nullable String orderId,
        List<String> resourceIds,
        Map<String, @Nullable Object> extras,
        boolean paysItself) {

    private static final List<String> JOB_IDS = List.of(
            "job_id", "jobId", "job_ids", "refresh_task", "preheating_task", "refreshTask/id", "preheatingTask/id");
    private static final List<String> ORDER_IDS = List.of("order_id", "orderId", "order_ids", "orderIds");
    private static final List<String> RESOURCE_IDS = List.of("serverIds", "server_ids", "volume_ids", "instance/id");

    /** @param idPaths further places where the reply may name what is made */
    public static Ticket read(@Nullable Object reply, List<String> idPaths, boolean paysItself) {
        Map<String, @Nullable Object> extras = new LinkedHashMap<>();
        if (reply instanceof Map<?, ?> fields) {
            fields.forEach((key, value) -> extras.put(String.valueOf(key), value));
        } else if (reply != null) {
            throw new IllegalStateException("The reply is not a JSON object");
        }
        String jobId = takeFirst(extras, JOB_IDS);
        String orderId = takeFirst(extras, ORDER_IDS);
        List<String> ids = new ArrayList<>();
        for (String path :
                Stream.concat(idPaths.stream(), RESOURCE_IDS.stream()).toList()) {
            ids.addAll(texts(extras, path));
            extras.remove(path);
        }
        extras.remove("request_id");
        return new Ticket(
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

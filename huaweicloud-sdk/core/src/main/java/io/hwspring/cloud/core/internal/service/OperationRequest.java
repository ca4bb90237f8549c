package io.hwspring.cloud.core.internal.service;

import io.hwspring.cloud.core.internal.body.StreamedContent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One call's input. Path values, query and headers are users' text, neither checked nor encoded yet.
 *
 * @param pathValues one for each placeholder of the path but the account's own, in order
 * @param headers may hold {@code Content-Type}, and {@code X-Client-Token}, which makes the call safe to repeat
 * @param body never set together with {@code upload}, which is a body that streams
 */
public record OperationRequest(
        Operation operation,
        List<String> pathValues,
        List<Map.Entry<String, String>> query,
        Map<String, String> headers,
        byte @Nullable [] body,
        @Nullable StreamedContent upload) {

    /** Without path values or headers. */
    public static OperationRequest of(Operation operation, Map<String, String> query, byte @Nullable [] body) {
        return new OperationRequest(operation, List.of(), List.copyOf(query.entrySet()), Map.of(), body, null);
    }

    /** Whatever the letter case of its name. */
    public boolean hasHeader(String name) {
        for (String present : headers.keySet()) {
            if (present.equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return operation.service() + " " + operation.name();
    }
}

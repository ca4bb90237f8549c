package io.hwspring.cloud.core.internal.call;

import io.hwspring.cloud.core.Upload;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One call's input. Path values, query and headers are users' text, neither checked nor encoded yet.
 *
 * @param pathValues one for each placeholder of the path but the account's own, in order
 * @param headers may hold {@code Content-Type}, which is JSON otherwise, and {@code X-Client-Token}, which makes the
 *     call safe to repeat
 * @param body UTF-8 JSON; never set together with {@code upload}
 */
public record Request(
        Operation operation,
        List<String> pathValues,
        List<Map.Entry<String, String>> query,
        Map<String, String> headers,
        byte @Nullable [] body,
        @Nullable Upload upload) {

    @Override
    public String toString() {
        return operation.service() + " " + operation.name();
    }
}

package io.hwspring.cloud.emulator.internal.kit;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A reply that needs its own status or headers. Otherwise a handler returns the body alone. Bytes go as they are. */
public record Reply(int status, @Nullable Object body, Map<String, String> headers) {
    public static Reply of(int status, Object body) {
        return new Reply(status, body, Map.of());
    }

    public static Reply empty(int status) {
        return new Reply(status, null, Map.of());
    }

    public Reply header(String name, String value) {
        Map<String, String> all = new LinkedHashMap<>(headers);
        all.put(name, value);
        return new Reply(status, body, all);
    }
}

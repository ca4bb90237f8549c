package io.hwspring.cloud.emulator;

import io.hwspring.cloud.emulator.internal.kit.Incoming;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request that the emulator received, and its reply. Credentials are in it as they were sent. */
public final class RecordedRequest {
    private final Incoming request;
    private final int status;
    private final byte[] reply;

    RecordedRequest(Incoming request, int status, byte[] reply) {
        this.request = request;
        this.status = status;
        this.reply = reply;
    }

    /** Such as {@code ecs}. */
    public String service() {
        return request.service();
    }

    public String method() {
        return request.method();
    }

    /** Decoded, and without the service's prefix: {@code /v1/<project id>/vpcs}. */
    public String path() {
        return request.path();
    }

    /** Every query parameter, decoded. */
    public Map<String, List<String>> query() {
        Map<String, List<String>> copy = new LinkedHashMap<>();
        request.query().forEach((name, values) -> copy.put(name, List.copyOf(values)));
        return Collections.unmodifiableMap(copy);
    }

    /** The parameter's first value, decoded. */
    public @Nullable String query(String name) {
        List<String> values = request.query().get(name);
        return values == null ? null : values.get(0);
    }

    /** Every header, by lower-case name. */
    public Map<String, List<String>> headers() {
        return Collections.unmodifiableMap(request.headers());
    }

    /** The header's first value. The name's case does not matter. */
    public @Nullable String header(String name) {
        return request.header(name);
    }

    /** Empty for an upload, whose content is not kept. */
    public String body() {
        return new String(request.body(), StandardCharsets.UTF_8);
    }

    /** The reply's status, or 0 if there is no reply: the request is stalled, or its connection was dropped. */
    public int status() {
        return status;
    }

    public String responseBody() {
        return new String(reply, StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return service() + " " + method() + " " + path() + " -> " + status;
    }
}

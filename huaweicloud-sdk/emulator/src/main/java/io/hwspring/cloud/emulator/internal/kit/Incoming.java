package io.hwspring.cloud.emulator.internal.kit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request as it was read from the socket.
 *
 * @param origin the scheme and authority that the client used
 * @param rawPath as sent, with the service's prefix
 * @param segments of the path after that prefix, decoded
 * @param headers by lower-case name
 * @param body empty for an upload, of which only the size and digests are kept
 */
public record Incoming(
        String service,
        String method,
        String origin,
        String rawPath,
        List<String> segments,
        Map<String, List<String>> query,
        Map<String, List<String>> headers,
        byte[] body,
        long size,
        String sha256,
        String md5,
        String sourceIp) {

    public String path() {
        return "/" + String.join("/", segments);
    }

    public @Nullable String header(String name) {
        List<String> values = headers.get(name.toLowerCase(Locale.ROOT));
        return values == null ? null : values.get(0);
    }
}

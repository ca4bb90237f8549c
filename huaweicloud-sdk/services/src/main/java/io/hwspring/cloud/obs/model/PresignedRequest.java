package io.hwspring.cloud.obs.model;

import java.net.URI;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A request that anyone may send until it expires, without credentials.
 *
 * @param uri already encoded: pass it on as a {@link URI}, or as text that is not encoded again
 * @param headers to be sent exactly so, with no further {@code Content-Type}, {@code Content-MD5} or {@code x-obs-*}
 * @param expiresAt earlier than was asked for if the temporary key that signed it expires first
 */
public record PresignedRequest(URI uri, String method, Map<String, String> headers, Instant expiresAt) {

    public PresignedRequest {
        Map<String, String> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        copy.putAll(headers);
        headers = Collections.unmodifiableMap(copy);
    }

    /** Without the query, which is the right of access. */
    @Override
    public String toString() {
        return "PresignedRequest{" + method + ' ' + uri.getHost() + uri.getRawPath() + ", expiresAt=" + expiresAt + '}';
    }
}

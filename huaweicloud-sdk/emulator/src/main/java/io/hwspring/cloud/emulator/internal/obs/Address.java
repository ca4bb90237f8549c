package io.hwspring.cloud.emulator.internal.obs;

import com.sun.net.httpserver.HttpExchange;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a request's host and path name.
 *
 * @param bucket empty for the list of buckets
 * @param rawKey as sent; empty for a bucket
 * @param region null unless the host names one
 * @param signedPaths what a signature may cover: behind the emulator's prefix, the path with it or without it
 * @param explicit whether the address alone shows that OBS is meant
 */
record Address(String bucket, String rawKey, @Nullable String region, List<String> signedPaths, boolean explicit) {
    private static final Pattern OBS_HOST = Pattern.compile("(?:(.+)\\.)?obs\\.(?:([a-z]+(?:-[a-z]+)+-\\d+)\\.)?.+");
    private static final String LOCALHOST = ".localhost";
    private static final String PREFIX = "/obs";

    static Address of(HttpExchange exchange) {
        String host = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "")
                .replaceFirst(":\\d*$", "")
                .toLowerCase(Locale.ROOT);
        String path = rawPath(exchange.getRequestURI());
        Matcher named = OBS_HOST.matcher(host);
        boolean obsHost = named.matches();
        String region = obsHost ? named.group(2) : null;
        String bucket = obsHost ? named.group(1) : null;
        if (!obsHost && host.endsWith(LOCALHOST)) {
            bucket = host.substring(0, host.length() - LOCALHOST.length());
        }
        if (bucket != null) {
            return new Address(bucket, path.substring(1), region, List.of("/" + bucket + path), obsHost);
        }
        boolean prefixed = path.equals(PREFIX) || path.startsWith(PREFIX + "/");
        String own = !prefixed ? path : path.equals(PREFIX) ? "/" : path.substring(PREFIX.length());
        String[] parts = own.substring(1).split("/", 2);
        return new Address(
                parts[0],
                parts.length == 2 ? parts[1] : "",
                region,
                prefixed ? List.of(own, path) : List.of(own),
                prefixed || obsHost);
    }

    /** {@link URI} takes what follows two leading slashes for a host, but here it is the start of a key. */
    static String rawPath(URI target) {
        return target.isAbsolute() ? target.getRawPath() : target.toString().split("\\?", 2)[0];
    }
}

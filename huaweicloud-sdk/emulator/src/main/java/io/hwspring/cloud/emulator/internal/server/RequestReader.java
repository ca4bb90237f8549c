package io.hwspring.cloud.emulator.internal.server;

import com.sun.net.httpserver.HttpExchange;
import io.hwspring.cloud.emulator.internal.gateway.UriText;
import io.hwspring.cloud.emulator.internal.kit.Incoming;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a request to its end. An upload passes through the digests and is not kept. */
final class RequestReader {
    static final int MAX_KEPT_BYTES = 16 << 20;

    private RequestReader() {}

    static Incoming read(HttpExchange exchange, String ownOrigin) throws IOException {
        Map<String, List<String>> headers = new TreeMap<>();
        exchange.getRequestHeaders()
                .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), List.copyOf(values)));
        boolean upload = isUpload(exchange);
        MessageDigest sha256 = digest("SHA-256");
        MessageDigest md5 = digest("MD5");
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        long size = 0;
        byte[] buffer = new byte[16_384];
        InputStream in = exchange.getRequestBody();
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            sha256.update(buffer, 0, count);
            md5.update(buffer, 0, count);
            if (!upload && size <= MAX_KEPT_BYTES) {
                kept.write(buffer, 0, count);
            }
        }
        URI uri = exchange.getRequestURI();
        List<String> segments = Stream.of(uri.getRawPath().split("/"))
                .skip(1)
                .map(UriText::segment)
                .toList();
        String host = exchange.getRequestHeaders().getFirst("Host");
        return new Incoming(
                service(segments),
                exchange.getRequestMethod(),
                host == null ? ownOrigin : "http://" + host,
                uri.getRawPath(),
                segments.stream().skip(1).toList(),
                UriText.query(uri.getRawQuery()),
                headers,
                size > MAX_KEPT_BYTES ? new byte[0] : kept.toByteArray(),
                size,
                HexFormat.of().formatHex(sha256.digest()),
                HexFormat.of().formatHex(md5.digest()),
                exchange.getRemoteAddress().getAddress().getHostAddress());
    }

    /** CSMS is at KMS's address as well as its own, since the two share a host in the cloud. */
    private static String service(List<String> segments) {
        if (segments.size() > 1 && segments.subList(0, 2).equals(List.of("kms", "v1"))) {
            return "csms";
        }
        return segments.isEmpty() ? "" : segments.get(0);
    }

    static boolean isUpload(HttpExchange exchange) {
        String type = exchange.getRequestHeaders().getFirst("Content-Type");
        return type != null && type.toLowerCase(Locale.ROOT).startsWith("application/octet-stream");
    }

    private static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

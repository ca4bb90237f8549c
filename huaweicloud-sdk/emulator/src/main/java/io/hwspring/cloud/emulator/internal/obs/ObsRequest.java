package io.hwspring.cloud.emulator.internal.obs;

import com.sun.net.httpserver.HttpExchange;
import io.hwspring.cloud.emulator.internal.gateway.UriText;
import io.hwspring.cloud.emulator.internal.kit.Incoming;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request whose body has been read. Closing it lets go of the body. */
public final class ObsRequest implements AutoCloseable {
    /** Of one put, part, append or copy. */
    static final long MAX_BYTES = 5L << 30;

    private static final int MAX_DOCUMENT_BYTES = 8 << 20;

    final Address address;
    final Dialect dialect;
    final String key;
    final Content body;
    /** What went wrong in reading. It is answered like any other refusal. */
    final @Nullable ObsError defect;

    private final Incoming incoming;

    ObsRequest(HttpExchange exchange, Spool spool, String ownOrigin) throws IOException {
        Map<String, List<String>> headers = new TreeMap<>();
        exchange.getRequestHeaders()
                .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), List.copyOf(values)));
        Map<String, List<String>> query = UriText.query(exchange.getRequestURI().getRawQuery());
        String method = exchange.getRequestMethod();
        address = Address.of(exchange);
        dialect = Objects.requireNonNullElse(
                Dialect.signedIn(exchange.getRequestHeaders().getFirst("Authorization"), query), Dialect.OBS);
        boolean isDocument = isDocument(method, query.keySet());
        String decoded = address.rawKey();
        Content read = Content.EMPTY;
        ObsError failure = null;
        try {
            decoded = WireText.decode(decoded);
            read = spool.read(exchange.getRequestBody(), isDocument ? MAX_DOCUMENT_BYTES : MAX_BYTES);
        } catch (ObsError e) {
            failure = e;
            // A client that is still sending would see a broken connection instead of the refusal.
            exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
        }
        key = decoded;
        body = read;
        defect = failure;
        String host = exchange.getRequestHeaders().getFirst("Host");
        incoming = new Incoming(
                "obs",
                method,
                host == null ? ownOrigin : "http://" + host,
                Address.rawPath(exchange.getRequestURI()),
                key.isEmpty() ? List.of(address.bucket()) : List.of(address.bucket(), key),
                query,
                headers,
                isDocument ? body.head(MAX_DOCUMENT_BYTES) : new byte[0],
                body.size(),
                "",
                body.md5(),
                exchange.getRemoteAddress().getAddress().getHostAddress());
    }

    /** Whether the body is XML or JSON for OBS itself, and not an object's bytes. */
    private boolean isDocument(String method, Set<String> parameters) {
        if (address.rawKey().isEmpty()) {
            return !method.equals("POST") || parameters.contains("delete");
        }
        return parameters.contains("acl") || (method.equals("POST") && !parameters.contains("append"));
    }

    /** For faults and the log. Its path is {@code /bucket/key} in either address style. */
    public Incoming incoming() {
        return incoming;
    }

    String method() {
        return incoming.method();
    }

    @Nullable
    String header(String name) {
        return incoming.header(name);
    }

    /** A header that has the dialect's prefix before this name. */
    @Nullable
    String own(String name) {
        return header(dialect.prefix + name);
    }

    /** By lower-case name, with repeats joined. */
    Map<String, String> headers() {
        Map<String, String> joined = new TreeMap<>();
        incoming.headers().forEach((name, values) -> joined.put(name, String.join(",", values)));
        return joined;
    }

    @Nullable
    String query(String name) {
        List<String> values = incoming.query().get(name);
        return values == null ? null : values.get(0);
    }

    String query(String name, String fallback) {
        return Objects.requireNonNullElse(query(name), fallback);
    }

    Xml xml(String root) {
        return Xml.read(incoming.body(), root);
    }

    void checkMd5() {
        String given = header("Content-MD5");
        if (given == null) {
            return;
        }
        if (!given.matches("[A-Za-z0-9+/]{22}==")) {
            throw new ObsError(400, "InvalidDigest", "Content-MD5 must be the Base64 of 16 bytes");
        }
        if (!HexFormat.of().formatHex(Base64.getDecoder().decode(given)).equals(body.md5())) {
            throw new ObsError(400, "BadDigest", "Content-MD5 does not match the body that arrived");
        }
    }

    void requireMd5() {
        if (header("Content-MD5") == null) {
            throw new ObsError(400, "InvalidRequest", "This request needs the header Content-MD5");
        }
    }

    void checkCrc(Content content) {
        String given = own(ObsReply.CRC);
        if (given != null && !given.equals(content.crc())) {
            throw new ObsError(400, "BadDigest", "The CRC-64 of the data is " + content.crc() + ", not " + given);
        }
    }

    @Override
    public void close() {
        body.release();
    }
}

package io.hwspring.cloud.emulator.internal.obs;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A reply in a request's dialect. Closing it lets go of the object that it sends. */
public final class ObsReply implements AutoCloseable {
    static final String CRC = "checksum-crc64ecma";

    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Dialect dialect;
    private final int status;
    private byte[] document = new byte[0];
    private @Nullable Content content;
    private long offset;
    private long length;

    ObsReply(Dialect dialect, int status) {
        this.dialect = dialect;
        this.status = status;
    }

    static ObsReply of(ObsRequest request, int status) {
        return new ObsReply(request.dialect, status);
    }

    static ObsReply of(ObsRequest request, Xml xml) {
        return of(request, 200).xml(xml);
    }

    static ObsReply refusal(ObsRequest request, ObsError error, String requestId) {
        String message = String.valueOf(error.getMessage());
        ObsReply reply = of(request, error.status);
        error.headers.forEach(reply::own);
        if (request.method().equals("HEAD")) {
            return reply.own("error-code", printable(error.code)).own("error-message", printable(message));
        }
        Xml xml = new Xml("Error").add("Code", error.code).add("Message", legal(message));
        error.details.forEach((name, value) -> xml.add(name, legal(value)));
        xml.add("RequestId", requestId).add("HostId", "emulator");
        return reply.document("application/xml", xml.bytes(null));
    }

    private static String printable(String text) {
        return text.replaceAll("[^ -~]", "?");
    }

    /** An error may quote a key, and must stay readable whatever that holds. */
    private static String legal(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "?");
    }

    /** Sets a header, unless the value is null. */
    public ObsReply header(String name, @Nullable Object value) {
        if (value != null) {
            headers.put(name.toLowerCase(Locale.ROOT), value.toString());
        }
        return this;
    }

    /** A header with the dialect's prefix. */
    ObsReply own(String name, @Nullable Object value) {
        return header(dialect.prefix + name, value);
    }

    ObsReply xml(Xml xml) {
        return document("application/xml", xml.bytes(dialect.namespace));
    }

    ObsReply document(String type, byte[] bytes) {
        document = bytes;
        length = bytes.length;
        return header("Content-Type", type);
    }

    /** The bytes stay readable until the reply is closed, whatever happens to their object. */
    ObsReply content(Content bytes, long from, long count) {
        content = bytes.retain();
        offset = from;
        length = count;
        return this;
    }

    public int status() {
        return status;
    }

    /** The XML or JSON of the reply. It is empty for an object's bytes. */
    public byte[] document() {
        return document;
    }

    public void send(HttpExchange exchange, String requestId) throws IOException {
        own("request-id", requestId).header("Server", "OBS");
        headers.forEach(exchange.getResponseHeaders()::set);
        boolean head = exchange.getRequestMethod().equals("HEAD");
        if (head && status != 304) {
            exchange.getResponseHeaders().set("Content-Length", Long.toString(length));
        }
        exchange.sendResponseHeaders(status, head || length == 0 ? -1 : length);
        if (!head && length > 0) {
            if (content == null) {
                exchange.getResponseBody().write(document);
            } else {
                content.writeTo(exchange.getResponseBody(), offset, length);
            }
        }
        exchange.close();
    }

    @Override
    public void close() {
        if (content != null) {
            content.release();
        }
    }
}

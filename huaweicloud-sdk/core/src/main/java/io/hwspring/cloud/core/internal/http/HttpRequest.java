package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.body.StreamedContent;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One request as it goes on the wire: path and query are in the encoding that is signed. */
public final class HttpRequest {

    private final String method;
    private final Endpoint endpoint;
    private final String path;
    private final String query;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final byte @Nullable [] body;
    private final @Nullable StreamedContent upload;

    /** @param path with the endpoint's prefix */
    public HttpRequest(
            String method,
            Endpoint endpoint,
            String path,
            String query,
            byte @Nullable [] body,
            @Nullable StreamedContent upload) {
        this.method = method;
        this.endpoint = endpoint;
        this.path = path;
        this.query = query;
        this.body = body;
        this.upload = upload;
    }

    public static HttpRequest to(String method, URI url, byte @Nullable [] body, Property source) {
        return new HttpRequest(
                method,
                Endpoint.origin(url, source),
                PercentEncoding.path(Objects.requireNonNullElse(url.getRawPath(), "")),
                PercentEncoding.query(PercentEncoding.parameters(url.getRawQuery())),
                body,
                null);
    }

    /** What an interceptor made of this request, without its headers. A URL that it left alone stays as it was written. */
    HttpRequest as(String otherMethod, URI url, byte @Nullable [] otherBody, Property source) {
        return url.equals(uri())
                ? new HttpRequest(otherMethod, endpoint, path, query, otherBody, null)
                : to(otherMethod, url, otherBody, source);
    }

    /** Refuses what could add a header, or would not arrive as it was signed. Never quotes the value. */
    public static void checkHeader(String name, String value) {
        if (!Property.isMadeOf(name, "!#$%&'*+-.^_`|~")) {
            throw new IllegalArgumentException("A header's name may have only letters, digits and '-'");
        }
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) < ' ' || value.charAt(i) > '~') {
                throw new IllegalArgumentException(
                        "The header " + name + " must not hold a line break or anything else but printable ASCII");
            }
        }
    }

    /** Sets a header, unless it is one that frames the message: those are the transport's. */
    public HttpRequest header(String name, String value) {
        checkHeader(name, value);
        if (!name.equalsIgnoreCase("Content-Length")
                && !name.equalsIgnoreCase("Transfer-Encoding")
                && !name.equalsIgnoreCase("Connection")
                && !name.equalsIgnoreCase("Accept-Encoding")
                && !name.equalsIgnoreCase("Host")) {
            headers.put(name, value.strip());
        }
        return this;
    }

    public void addHeaders(Map<String, String> more) {
        if (!more.isEmpty()) {
            more.forEach(this::header);
        }
    }

    /** Sorted by name, whatever its letter case. */
    public Map<String, String> headers() {
        return headers;
    }

    public String method() {
        return method;
    }

    public Endpoint endpoint() {
        return endpoint;
    }

    public String path() {
        return path;
    }

    public String query() {
        return query;
    }

    public byte @Nullable [] body() {
        return body;
    }

    public @Nullable StreamedContent upload() {
        return upload;
    }

    /** The path and query, as in the request line. */
    String target() {
        return query.isEmpty() ? path : path + '?' + query;
    }

    URI uri() {
        return URI.create(endpoint.originUrl() + target());
    }
}

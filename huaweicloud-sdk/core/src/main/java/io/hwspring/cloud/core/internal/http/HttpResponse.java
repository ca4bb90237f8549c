package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.service.OperationResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.message.BasicHeader;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.client.ClientHttpResponse;

/** A reply. Unless its body streams, it has been read whole and holds no connection. */
public final class HttpResponse implements OperationResponse, ClientHttpResponse {

    private static final String[] REQUEST_ID_HEADERS = {
        "X-Request-Id", "X-Openstack-Request-Id", "X-Compute-Request-Id", "X-IAM-Trace-Id"
    };

    private final int status;
    private final Header[] headers;
    private final byte[] buffer;
    private final int length;
    private final @Nullable String defect;
    private @Nullable HttpHeaders springHeaders;
    private @Nullable StreamedBody stream;
    private boolean bodyOpened;

    HttpResponse(int status, Header[] headers, byte[] buffer, int length, @Nullable String defect) {
        this.status = status;
        this.headers = headers;
        this.buffer = buffer;
        this.length = length;
        this.defect = defect;
    }

    static HttpResponse streaming(int status, Header[] headers, StreamedBody body) {
        HttpResponse response = new HttpResponse(status, headers, new byte[0], 0, null);
        response.stream = body;
        return response;
    }

    /** What an interceptor returned in place of ours. */
    static HttpResponse copyOf(ClientHttpResponse other) throws IOException {
        List<Header> headers = new ArrayList<>();
        other.getHeaders()
                .forEach((name, values) -> values.forEach(value -> headers.add(new BasicHeader(name, value))));
        byte[] body = other.getBody().readAllBytes();
        return new HttpResponse(other.getStatusCode().value(), headers.toArray(Header[]::new), body, body.length, null);
    }

    /** A copy that outlives the reuse of this one's buffer. */
    public HttpResponse detach() {
        return new HttpResponse(status, headers, Arrays.copyOf(buffer, length), length, defect);
    }

    /** Why the body is missing although the cloud sent one. */
    public @Nullable String defect() {
        return defect;
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    public @Nullable String header(String name) {
        for (Header header : headers) {
            if (header.getName().equalsIgnoreCase(name)) {
                return header.getValue();
            }
        }
        return null;
    }

    @Override
    public void forEachHeader(BiConsumer<String, String> action) {
        for (Header header : headers) {
            action.accept(header.getName(), header.getValue());
        }
    }

    @Override
    public @Nullable String requestId() {
        for (String name : REQUEST_ID_HEADERS) {
            String id = header(name);
            if (id != null && !id.isEmpty()) {
                return id;
            }
        }
        // A service outside the gateway puts its own name into the header's.
        for (Header header : headers) {
            if (header.getName().toLowerCase(Locale.ROOT).endsWith("-request-id")
                    && !header.getValue().isEmpty()) {
                return header.getValue();
            }
        }
        return null;
    }

    @Override
    public byte[] buffer() {
        return buffer;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public InputStream openBody() {
        if (stream == null || bodyOpened) {
            throw new IllegalStateException("The reply has no body to hand over");
        }
        bodyOpened = true;
        return stream;
    }

    boolean isBodyOpened() {
        return bodyOpened;
    }

    @Override
    public HttpStatusCode getStatusCode() {
        return HttpStatusCode.valueOf(status);
    }

    @Override
    public String getStatusText() {
        return "";
    }

    @Override
    public HttpHeaders getHeaders() {
        if (springHeaders == null) {
            springHeaders = new HttpHeaders();
            for (Header header : headers) {
                // The body has been decoded. HttpHeaders.remove does not link against both Spring 6 and 7.
                if (length == 0 || !header.getName().equalsIgnoreCase(HttpHeaders.CONTENT_ENCODING)) {
                    springHeaders.add(header.getName(), header.getValue());
                }
            }
            if (length > 0) {
                springHeaders.setContentLength(length);
            }
        }
        return springHeaders;
    }

    @Override
    public InputStream getBody() {
        return new ByteArrayInputStream(buffer, 0, length);
    }

    @Override
    public void close() {
        if (stream != null) {
            stream.close();
        }
    }
}

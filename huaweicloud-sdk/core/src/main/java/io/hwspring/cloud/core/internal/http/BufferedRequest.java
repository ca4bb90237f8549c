package io.hwspring.cloud.core.internal.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.client.AbstractClientHttpRequest;
import org.springframework.http.client.ClientHttpResponse;

/** A Spring request that collects its body and hands itself over, so that what is signed is what is sent. */
public final class BufferedRequest extends AbstractClientHttpRequest {

    private final URI uri;
    private final HttpMethod method;
    private final Handler handler;
    private @Nullable ByteArrayOutputStream body;

    /** Takes a finished request. */
    @FunctionalInterface
    public interface Handler {
        ClientHttpResponse handle(BufferedRequest request) throws IOException;
    }

    public BufferedRequest(URI uri, HttpMethod method, Handler handler) {
        this.uri = uri;
        this.method = method;
        this.handler = handler;
    }

    public byte @Nullable [] bytes() {
        return body == null || body.size() == 0 ? null : body.toByteArray();
    }

    /** Each name once, with its values joined. */
    public Map<String, String> joinedHeaders() {
        Map<String, String> joined = new LinkedHashMap<>();
        getHeaders().forEach((name, values) -> joined.put(name, String.join(", ", values)));
        return joined;
    }

    @Override
    public HttpMethod getMethod() {
        return method;
    }

    @Override
    public URI getURI() {
        return uri;
    }

    @Override
    protected OutputStream getBodyInternal(HttpHeaders headers) {
        if (body == null) {
            body = new ByteArrayOutputStream();
        }
        return body;
    }

    @Override
    protected ClientHttpResponse executeInternal(HttpHeaders headers) throws IOException {
        return handler.handle(this);
    }
}

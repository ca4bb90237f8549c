package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.settings.Property;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.client.ClientHttpRequest;
import org.springframework.http.converter.ByteArrayHttpMessageConverter;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClient;

/**
 * Sends one message through our own {@link RestClient}: interceptors, then authentication, then the pool.
 * Nothing is built, and no thread started, before the first message.
 */
public final class Transport {

    private static final String EXCHANGE = Exchange.class.getName();
    private static final Property INTERCEPTED_URL = new Property("The URL that an interceptor gave");

    private final HttpSettings settings;
    private final ResponseReader reader;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile @Nullable Clients clients;
    private volatile boolean closed;

    private record Clients(
            ConnectionPool pool, RestClient plain, @Nullable RestClient intercepted) {}

    public Transport(HttpSettings settings) {
        this.settings = settings;
        this.reader = new ResponseReader(settings.maxResponseSize());
    }

    /** Any status is a reply. */
    public HttpResponse send(Exchange exchange) throws NoReplyException {
        Clients open = open();
        HttpRequest message = exchange.request();
        RestClient intercepted = exchange.allowsInterceptors() ? open.intercepted : null;
        RestClient.RequestBodySpec request = (intercepted == null ? open.plain : intercepted)
                .method(HttpMethod.valueOf(message.method()))
                // Only interceptors read the URL, which is costly to parse.
                .uri(intercepted == null ? open.pool.origin(message.endpoint()) : message.uri());
        request.attribute(EXCHANGE, exchange);
        if (intercepted != null) {
            // Only interceptors need Spring's view of the message; otherwise it is not copied there and back.
            message.headers().forEach(request::header);
            byte[] body = message.body();
            if (body != null) {
                request.httpRequest(target -> write(body, target));
            }
        }
        // Our own reply may still be streaming. What an interceptor returns is copied, and can be closed.
        boolean closes = intercepted != null;
        try {
            return Objects.requireNonNull(request.exchange(
                    (sent, reply) -> {
                        HttpResponse own = exchange.response();
                        return own != null && (intercepted == null || own.defect() != null)
                                ? own
                                : HttpResponse.copyOf(reply);
                    },
                    closes));
        } catch (ResourceAccessException e) {
            throw e.getCause() instanceof NoReplyException known
                    ? known
                    : new NoReplyException(
                            "an interceptor failed: " + e.getCause(), NoReplyException.Kind.LASTING, e.getCause());
        }
    }

    private static void write(byte[] body, ClientHttpRequest target) {
        try {
            target.getBody().write(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static HttpResponse deliver(BufferedRequest request, ConnectionPool pool, boolean intercepted)
            throws NoReplyException {
        if (!(request.getAttributes().get(EXCHANGE) instanceof Exchange exchange)) {
            throw new IllegalStateException("An interceptor must keep the request's attributes");
        }
        HttpRequest message = exchange.request();
        if (intercepted) {
            message = message.as(request.getMethod().name(), request.getURI(), request.bytes(), INTERCEPTED_URL);
            request.joinedHeaders().forEach(message::header);
        }
        exchange.authenticate(message);
        HttpResponse response = WireLog.isEnabled() ? logged(exchange, message, pool) : pool.send(exchange, message);
        exchange.received(response);
        return response;
    }

    private static HttpResponse logged(Exchange exchange, HttpRequest message, ConnectionPool pool)
            throws NoReplyException {
        Secrets secrets = exchange.secrets();
        WireLog.request(message, secrets);
        long start = System.nanoTime();
        try {
            HttpResponse response = pool.send(exchange, message);
            WireLog.reply(message, response, System.nanoTime() - start, secrets);
            return response;
        } catch (NoReplyException e) {
            WireLog.failure(message, e, System.nanoTime() - start, secrets);
            throw e;
        }
    }

    /**
     * Ends the use of a reply, and lets a later one reuse its buffer.
     *
     * @param handled whether its handler succeeded, and so owns a body that it has opened
     */
    public void release(HttpResponse response, boolean handled) {
        if (!handled || !response.isBodyOpened()) {
            response.close();
        }
        reader.recycle(response.buffer());
    }

    private Clients open() {
        Clients open = clients;
        if (open != null && !closed) {
            return open;
        }
        lock.lock();
        try {
            if (closed) {
                throw new IllegalStateException("This Huawei Cloud client has been closed");
            }
            open = clients;
            if (open == null) {
                ConnectionPool pool = new ConnectionPool(settings, reader);
                open = new Clients(
                        pool,
                        restClient(pool, false),
                        settings.interceptors().isEmpty() ? null : restClient(pool, true));
                clients = open;
            }
            return open;
        } finally {
            lock.unlock();
        }
    }

    private RestClient restClient(ConnectionPool pool, boolean intercepted) {
        BufferedRequest.Handler handler = request -> deliver(request, pool, intercepted);
        // Replies go to generated readers, and finding the default converters would slow the first call.
        RestClient.Builder builder = RestClients.builder(List.of(new ByteArrayHttpMessageConverter()))
                .requestFactory((uri, method) -> new BufferedRequest(uri, method, handler));
        if (intercepted) {
            settings.interceptors().forEach(builder::requestInterceptor);
        }
        return builder.build();
    }

    /** In bytes. */
    public int maxResponseSize() {
        return settings.maxResponseSize();
    }

    public PoolUsage usage() {
        Clients open = clients;
        return open == null || closed ? new PoolUsage(0, 0, 0, settings.maxConnections()) : open.pool.usage();
    }

    public void close() {
        lock.lock();
        try {
            Clients open = clients;
            if (!closed && open != null) {
                open.pool.close();
            }
            closed = true;
        } finally {
            lock.unlock();
        }
    }
}

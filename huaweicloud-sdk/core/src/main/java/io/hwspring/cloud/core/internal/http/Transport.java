package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.text.Secrets;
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
 * Sends one message through our own {@link RestClient}: interceptors, then the credential's stamp, then the pool.
 * Nothing is built, and no thread started, before the first message.
 */
public final class Transport {

    private static final String EXCHANGE = Exchange.class.getName();
    private static final Property INTERCEPTED_URL = new Property("The URL that an interceptor gave");

    private final HttpSettings settings;
    private final ReplyReader reader;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile @Nullable Clients clients;
    private volatile boolean closed;

    private record Clients(
            ConnectionPool pool, RestClient plain, @Nullable RestClient intercepted) {}

    public Transport(HttpSettings settings) {
        this.settings = settings;
        this.reader = new ReplyReader(settings.maxResponseSize);
    }

    /** Any status is a reply. */
    public Response send(Exchange exchange) throws NoReplyException {
        Clients open = open();
        Message message = exchange.message;
        RestClient intercepted = message.upload() != null || exchange.direct ? null : open.intercepted;
        RestClient.RequestBodySpec request = (intercepted == null ? open.plain : intercepted)
                .method(HttpMethod.valueOf(message.method()))
                // Only interceptors read the URL, which is costly to parse.
                .uri(intercepted == null ? open.pool.origins.of(message.endpoint()).uri : message.uri());
        request.attribute(EXCHANGE, exchange);
        if (intercepted != null) {
            // Only interceptors need Spring's view of the message; otherwise it is not copied there and back.
            message.headers().forEach(request::header);
            byte[] body = message.body();
            if (body != null) {
                request.httpRequest(target -> write(body, target));
            }
        }
        try {
            return Objects.requireNonNull(request.exchange((sent, reply) -> {
                Response own = exchange.reply;
                return own != null && (intercepted == null || own.defect() != null) ? own : Response.copyOf(reply);
            }));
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

    private static Response deliver(BufferedRequest request, ConnectionPool pool, boolean intercepted)
            throws NoReplyException {
        if (!(request.getAttributes().get(EXCHANGE) instanceof Exchange exchange)) {
            throw new IllegalStateException("An interceptor must keep the request's attributes");
        }
        Message message = exchange.message;
        if (intercepted) {
            message = Message.to(request.getMethod().name(), request.getURI(), request.bytes(), INTERCEPTED_URL);
            request.joinedHeaders().forEach(message::header);
        }
        exchange.credential.stamp(message);
        Response response = WireLog.isEnabled() ? logged(exchange, message, pool) : pool.send(exchange, message);
        exchange.reply = response;
        return response;
    }

    private static Response logged(Exchange exchange, Message message, ConnectionPool pool) throws NoReplyException {
        Secrets secrets = exchange.secrets();
        WireLog.request(message, secrets);
        long start = System.nanoTime();
        try {
            Response response = pool.send(exchange, message);
            WireLog.reply(message, response, System.nanoTime() - start, secrets);
            return response;
        } catch (NoReplyException e) {
            WireLog.failure(message, e, System.nanoTime() - start, secrets);
            throw e;
        }
    }

    /** Lets a later reply reuse this one's buffer. */
    public void recycle(Response response) {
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
                        pool, restClient(pool, false), settings.interceptors.isEmpty() ? null : restClient(pool, true));
                clients = open;
            }
            return open;
        } finally {
            lock.unlock();
        }
    }

    @SuppressWarnings("removal") // Its successor cannot leave the defaults out in every version of Spring 7.
    private RestClient restClient(ConnectionPool pool, boolean intercepted) {
        BufferedRequest.Handler handler = request -> deliver(request, pool, intercepted);
        RestClient.Builder builder = RestClient.builder()
                .requestFactory((uri, method) -> new BufferedRequest(uri, method, handler))
                // Replies go to generated readers, and finding the default converters would slow the first call.
                .messageConverters(List.of(new ByteArrayHttpMessageConverter()));
        if (intercepted) {
            settings.interceptors.forEach(builder::requestInterceptor);
        }
        return builder.build();
    }

    public PoolUsage usage() {
        Clients open = clients;
        return open == null || closed ? new PoolUsage(0, 0, 0, settings.maxConnections) : open.pool.usage();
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

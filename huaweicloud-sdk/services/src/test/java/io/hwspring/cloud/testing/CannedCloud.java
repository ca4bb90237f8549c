package io.hwspring.cloud.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.core.internal.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A loopback server that gives prepared replies and keeps what it was sent, and a client for it. */
public final class CannedCloud implements AfterEachCallback, AutoCloseable {

    public static final String ACCESS_KEY = "CANNEDACCESSKEY";
    public static final String SECRET_KEY = "canned-secret-key";
    public static final String PROJECT_ID = "project1";
    public static final String DOMAIN_ID = "domain1";

    private final HttpServer server;
    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    private final List<Sent> sent = Collections.synchronizedList(new ArrayList<>());
    private final VirtualTime time = new VirtualTime(duration -> {});
    private final HuaweiCloud cloud;
    private volatile Function<Sent, Answer> otherwise = request -> new Answer(418, "{\"error_msg\":\"no reply left\"}");

    public CannedCloud() {
        this(builder -> {});
    }

    public CannedCloud(Consumer<HuaweiCloud.Builder> settings) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::handle);
        server.start();
        HuaweiCloud.Builder builder = HuaweiCloud.builder()
                .region("cn-north-4")
                .accessKey(ACCESS_KEY, SECRET_KEY)
                .projectId(PROJECT_ID)
                .domainId(DOMAIN_ID)
                .endpoint("http://127.0.0.1:" + server.getAddress().getPort() + "/{service}")
                .customizer(Sandbox.empty().withTime(time));
        settings.accept(builder);
        cloud = builder.build();
    }

    /** JSON written with single quotes, as a tree that can be compared with {@link Sent#json()}. */
    public static Object json(String singleQuoted) {
        return Json.parse(singleQuoted.replace('\'', '"'));
    }

    public HuaweiCloud cloud() {
        return cloud;
    }

    public VirtualTime time() {
        return time;
    }

    /** Queues a 200, written with single quotes. */
    public CannedCloud reply(String singleQuoted) {
        return reply(200, singleQuoted);
    }

    public CannedCloud reply(int status, String singleQuoted) {
        return reply(new Answer(status, singleQuoted.replace('\'', '"')));
    }

    public CannedCloud reply(Answer answer) {
        answers.add(answer);
        return this;
    }

    /** Answers whenever the queue is empty. */
    public void otherwise(Function<Sent, Answer> handler) {
        otherwise = handler;
    }

    public List<Sent> sent() {
        return List.copyOf(sent);
    }

    public Sent last() {
        return sent.get(sent.size() - 1);
    }

    public void forget() {
        sent.clear();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name, values.get(0)));
            Sent request = new Sent(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI(),
                    headers,
                    exchange.getRequestBody().readAllBytes());
            sent.add(request);
            Answer answer = Objects.requireNonNullElseGet(answers.poll(), () -> otherwise.apply(request));
            byte[] body = answer.body().getBytes(StandardCharsets.UTF_8);
            answer.headers().forEach(exchange.getResponseHeaders()::set);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            // On a connection that stays open, this server's replies wait 40 ms for a delayed ACK.
            exchange.getResponseHeaders().set("Connection", "close");
            boolean empty = body.length == 0 || request.method().equals("HEAD");
            exchange.sendResponseHeaders(answer.status(), empty ? -1 : body.length);
            if (!empty) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }

    @Override
    public void close() {
        cloud.close();
        server.stop(0);
    }

    /** A reply to give. */
    public record Answer(int status, String body, Map<String, String> headers) {

        public Answer(int status, String body) {
            this(status, body, Map.of());
        }
    }

    /** A request as it arrived. */
    public record Sent(String method, URI uri, Map<String, String> headers, byte[] body) {

        /** The service whose endpoint was called. */
        public String service() {
            return uri.getPath().split("/", -1)[1];
        }

        public String path() {
            return uri.getPath().substring(service().length() + 1);
        }

        /** Decoded; the values of a repeated name are joined by bars. */
        public Map<String, String> query() {
            Map<String, String> query = new LinkedHashMap<>();
            for (String pair : uri.getRawQuery() == null
                    ? new String[0]
                    : uri.getRawQuery().split("&", -1)) {
                String[] parts = pair.split("=", 2);
                query.merge(decode(parts[0]), parts.length > 1 ? decode(parts[1]) : "", (a, b) -> a + "|" + b);
            }
            return query;
        }

        public Object json() {
            return Json.parse(new String(body, StandardCharsets.UTF_8));
        }

        private static String decode(String text) {
            return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        }
    }
}

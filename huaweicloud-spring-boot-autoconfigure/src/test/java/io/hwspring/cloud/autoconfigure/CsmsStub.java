package io.hwspring.cloud.autoconfigure;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.json.JsonMapper;

/** CSMS on loopback, with prepared replies. What has none is absent. */
final class CsmsStub implements AutoCloseable {

    record Request(String path, String authorization) {}

    private record Reply(int status, String body) {}

    private static final Reply ABSENT =
            new Reply(400, "{\"error_code\":\"CSMS.0106\",\"error_msg\":\"No such secret\"}");
    private static final Reply SILENCE = new Reply(0, "");

    final List<Request> requests = new CopyOnWriteArrayList<>();
    private final Map<String, Reply> repliesByPathEnd = new ConcurrentHashMap<>();
    private final HttpServer server;

    CsmsStub() throws IOException {
        this(HttpServer.create());
    }

    CsmsStub(HttpServer server) {
        this.server = server;
        try {
            server.bind(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::answer);
        server.start();
    }

    String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort();
    }

    void text(String name, String value) {
        version(name, "SYSCURRENT", "v1", Map.of("secret_string", value));
    }

    void version(String name, String stage, String id, Map<String, String> content) {
        reply("/secrets/" + name + "/stages/" + stage, 200, json(Map.of("stage", Map.of("version_id", id))));
        reply("/secrets/" + name + "/versions/" + id, 200, json(Map.of("version", content)));
    }

    void reply(String pathEnd, int status, String body) {
        repliesByPathEnd.put(pathEnd, new Reply(status, body));
    }

    void staySilent(String pathEnd) {
        repliesByPathEnd.put(pathEnd, SILENCE);
    }

    static String json(Object tree) {
        return JsonMapper.shared().writeValueAsString(tree);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        requests.add(new Request(path, exchange.getRequestHeaders().getFirst("Authorization")));
        Reply reply = repliesByPathEnd.entrySet().stream()
                .filter(each -> path.endsWith(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(ABSENT);
        if (reply != SILENCE) {
            byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.getResponseHeaders().add("X-Request-Id", "request-7");
            exchange.sendResponseHeaders(reply.status(), body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

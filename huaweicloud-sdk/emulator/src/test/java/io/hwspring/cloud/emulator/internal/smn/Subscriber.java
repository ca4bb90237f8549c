package io.hwspring.cloud.emulator.internal.smn;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A web hook on loopback, which keeps what it is sent. */
final class Subscriber implements AfterEachCallback {
    record Callback(Obj body, Map<String, List<String>> headers) {}

    private final BlockingQueue<Callback> received = new LinkedBlockingQueue<>();
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Function<Obj, Integer> status = body -> 200;

    Subscriber() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    /** A GET without credentials. */
    static HttpResponse<byte[]> visit(String url) {
        try {
            return HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .build()
                    .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    /** A status of 0 hangs up. */
    void answer(Function<Obj, Integer> handler) {
        status = handler;
    }

    /** What has come since the last call. */
    List<Callback> drain() {
        List<Callback> all = new ArrayList<>();
        received.drainTo(all);
        return all;
    }

    Callback await() throws InterruptedException {
        return Objects.requireNonNull(received.poll(60, TimeUnit.SECONDS), "no callback came");
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Obj body = Json.read(exchange.getRequestBody().readAllBytes()) instanceof Obj json ? json : new Obj();
            Function<Obj, Integer> handler = status;
            received.add(new Callback(body, exchange.getRequestHeaders()));
            int code = handler.apply(body);
            if (code != 0) {
                exchange.getResponseHeaders().set("Location", url() + "/moved");
                exchange.sendResponseHeaders(code, -1);
            }
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        server.stop(0);
        threads.shutdownNow();
    }
}

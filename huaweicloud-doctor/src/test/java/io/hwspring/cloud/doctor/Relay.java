package io.hwspring.cloud.doctor;

import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackServer;
import io.hwspring.cloud.core.loopback.Received;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Stands before the emulator and changes its replies. It breaks the gateway's signatures, so clients log in with a password. */
final class Relay implements AutoCloseable {

    private final LoopbackServer server = new LoopbackServer();
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Map<String, Consumer<Map<String, Object>>> edits = new ConcurrentHashMap<>();
    private final int emulatorPort;
    private volatile String date;

    Relay(int emulatorPort) {
        this.emulatorPort = emulatorPort;
        server.handle(request -> socket -> forward(request).write(socket));
    }

    String endpoint() {
        return server.url() + "/{service}";
    }

    /** Gives every reply this {@code Date}. */
    void date(String header) {
        date = header;
    }

    /** Changes the reply to each request whose path matches. */
    void edit(String pathPattern, Consumer<Map<String, Object>> edit) {
        edits.put(pathPattern, edit);
    }

    /** Changes each item of a list. */
    void editItems(String pathPattern, String list, Consumer<Map<String, Object>> edit) {
        edit(pathPattern, reply -> objects(reply.get(list)).forEach(edit));
    }

    @SuppressWarnings("unchecked")
    static List<Map<String, Object>> objects(Object list) {
        return (List<Map<String, Object>>) list;
    }

    @SuppressWarnings("unchecked")
    static Map<String, Object> object(Object value) {
        return (Map<String, Object>) value;
    }

    private Answer forward(Received request) throws Exception {
        HttpRequest.Builder copy = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + emulatorPort + request.target()))
                .method(request.method(), HttpRequest.BodyPublishers.ofByteArray(request.body()));
        request.headers().forEach((name, value) -> {
            if (name.matches("(?i)x-.*|content-type|openstack.*|authorization|date")) {
                copy.header(name, value);
            }
        });
        HttpResponse<String> reply = client.send(copy.build(), HttpResponse.BodyHandlers.ofString());
        String body = reply.body();
        for (Map.Entry<String, Consumer<Map<String, Object>>> edit : edits.entrySet()) {
            if (reply.statusCode() == 200 && request.path().matches(edit.getKey())) {
                Map<String, Object> json = object(changeable(Json.parse(body)));
                edit.getValue().accept(json);
                body = Json.text(json);
            }
        }
        List<String> headers = new ArrayList<>();
        reply.headers().firstValue("X-Subject-Token").ifPresent(token -> headers.add("X-Subject-Token: " + token));
        if (date != null) {
            headers.add("Date: " + date);
        }
        return Answer.of(reply.statusCode(), body, headers.toArray(String[]::new));
    }

    private static Object changeable(Object json) {
        if (json instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(key, changeable(value)));
            return copy;
        }
        return json instanceof List<?> list
                ? list.stream().map(Relay::changeable).toList()
                : json;
    }

    @Override
    public void close() {
        server.close();
    }
}

package io.hwspring.cloud.doctor;

import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import io.hwspring.cloud.core.internal.wire.Json;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.ClientHttpRequestExecution;
import org.springframework.http.client.ClientHttpResponse;

/** Watches requests and replies for what the clients' results do not tell. For one thread. */
final class Traffic implements HuaweiCloudCustomizer {

    private static final Pattern NAMING_FIELD = Pattern.compile("(?i).*(name|id|key)s?");

    private final Set<String> accountValues = new HashSet<>();
    private boolean accepted;
    private @Nullable URI address;
    private @Nullable Instant cloudTime;
    private Map<String, @Nullable Object> lastReply = Map.of();

    @Override
    public void customize(Setup setup) {
        setup.interceptor(this::watch);
    }

    private ClientHttpResponse watch(HttpRequest request, byte[] body, ClientHttpRequestExecution execution)
            throws IOException {
        address = request.getURI();
        ClientHttpResponse response = execution.execute(request, body);
        int status = response.getStatusCode().value();
        accepted |= status < 300 || status == 403;
        cloudTime = dateOf(response);
        // The client's replies are in memory, and can be read again.
        byte[] json = response.getBody().readAllBytes();
        lastReply = Json.fields(json, json.length);
        remember(lastReply, false);
        return response;
    }

    private static @Nullable Instant dateOf(ClientHttpResponse response) {
        try {
            long date = response.getHeaders().getDate();
            return date < 0 ? null : Instant.ofEpochMilli(date);
        } catch (IllegalArgumentException notADate) {
            return null;
        }
    }

    private void remember(@Nullable Object value, boolean names) {
        if (value instanceof Map<?, ?> object) {
            object.forEach((key, inner) ->
                    remember(inner, NAMING_FIELD.matcher(String.valueOf(key)).matches()));
        } else if (value instanceof List<?> list) {
            list.forEach(element -> remember(element, names));
        } else if (names && value instanceof String text) {
            accountValues.add(text.toLowerCase(Locale.ROOT));
        }
    }

    /** Forgets the latest request and reply. */
    void beginCall() {
        address = null;
        cloudTime = null;
        lastReply = Map.of();
    }

    /** Whether any reply has had this text as a name, an id or a key. */
    boolean isAccountValue(String text) {
        return accountValues.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether any reply has shown that the credentials are good. */
    boolean wasAccepted() {
        return accepted;
    }

    /** Of the latest request. */
    Optional<URI> address() {
        return Optional.ofNullable(address);
    }

    /** The {@code Date} of the latest reply. */
    Optional<Instant> cloudTime() {
        return Optional.ofNullable(cloudTime);
    }

    /** The latest reply's lists of objects. If the client found no item in it, they are under a name that we lack. */
    List<Difference> listsOfObjects() {
        return lastReply.entrySet().stream()
                .filter(field -> !field.getKey().endsWith("links"))
                .filter(field ->
                        field.getValue() instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map)
                .map(field -> Difference.of("", field.getKey(), null, field.getValue()))
                .toList();
    }
}

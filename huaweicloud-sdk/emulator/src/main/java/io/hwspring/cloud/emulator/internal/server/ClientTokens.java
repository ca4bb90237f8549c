package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Answers a repeated {@code X-Client-Token} with the first reply, so that nothing is made twice. */
final class ClientTokens {
    private record First(String fingerprint, Instant time, Answer answer) {}

    private static final Pattern FORM = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private final Map<String, First> seen = new HashMap<>();

    private ClientTokens() {}

    static Answer once(Call call, Supplier<Answer> work) {
        String token = call.header("X-Client-Token");
        if (token == null) {
            return work.get();
        }
        String service = call.request().service();
        if (!FORM.matcher(token).matches()) {
            throw refusal(service, "Ecs.0123", "X-Client-Token must be a lower-case UUID");
        }
        Map<String, First> seen = call.project().state(ClientTokens.class, project -> new ClientTokens()).seen;
        String fingerprint = call.request().path() + call.request().sha256();
        First first = seen.get(service + token);
        if (first == null) {
            Answer answer = work.get();
            seen.put(service + token, new First(fingerprint, call.now(), answer));
            return answer;
        }
        if (call.now().isAfter(first.time().plus(Duration.ofHours(service.equals("rds") ? 72 : 8)))) {
            throw refusal(service, "Ecs.0124", "The X-Client-Token has expired");
        }
        if (!first.fingerprint().equals(fingerprint)) {
            throw refusal(service, "Ecs.0122", "The X-Client-Token was used with other parameters");
        }
        return first.answer();
    }

    private static ApiError refusal(String service, String ecsCode, String message) {
        return new ApiError(400, service.equals("ecs") ? ecsCode : null, message);
    }
}

package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.ErrorLayout;
import io.hwspring.cloud.emulator.internal.kit.Incoming;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A reply that is ready for the socket. Its body is empty when it has none. */
record Answer(int status, byte[] body, Map<String, String> headers) {
    static Answer of(Reply reply) {
        Object body = reply.body();
        if (body instanceof byte[] raw) {
            return new Answer(reply.status(), raw, reply.headers());
        }
        return new Answer(reply.status(), body == null ? new byte[0] : Json.write(body), reply.headers());
    }

    /** Without {@code Retry-After}, a client waits as long as it would for the cloud. */
    static Answer refusal(Incoming request, ApiError error, String requestId, @Nullable Duration retryAfter) {
        Reply reply = Reply.of(error.status(), ErrorLayout.render(request.service(), request.path(), error, requestId));
        return of(retryAfter == null ? reply : reply.header("Retry-After", Long.toString(retryAfter.toSeconds())));
    }
}

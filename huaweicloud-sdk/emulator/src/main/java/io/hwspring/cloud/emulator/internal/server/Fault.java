package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import java.time.Duration;
import java.util.Map;

/** What is done to a request in place of, or around, its handling. */
public sealed interface Fault {
    /** Answers with an error. */
    record Refuse(ApiError error, Map<String, String> headers) implements Fault {}

    /** Waits, then handles the request. */
    record Stall(Duration duration) implements Fault {}

    /** Closes the connection without a reply. */
    record Drop(boolean afterHandling) implements Fault {}
}

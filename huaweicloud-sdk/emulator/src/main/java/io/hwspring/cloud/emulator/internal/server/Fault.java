package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import java.time.Duration;

/** What is done to a request in place of, or around, its handling. */
public sealed interface Fault {
    /** Answers with an error. */
    record Refuse(ApiError error, Duration retryAfter) implements Fault {}

    /** Waits, then handles the request. */
    record Stall(Duration duration) implements Fault {}

    /** Closes the connection without a reply. */
    record Drop(boolean afterHandling) implements Fault {}
}

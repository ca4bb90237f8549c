package io.hwspring.cloud.emulator;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Incoming;
import io.hwspring.cloud.emulator.internal.server.Fault;
import io.hwspring.cloud.emulator.internal.server.Faults;
import java.time.Duration;
import java.util.function.Predicate;

/**
 * Calls that have yet to arrive, and what goes wrong with them. Each attempt of a retrying client counts as a call.
 *
 * <pre>{@code
 * emulator.nextCalls("ecs", 2).throttle();
 * emulator.nextCall("vpc").matching("POST", "/subnets").fail(500);
 * }</pre>
 */
public final class NextCalls {
    private static final String THROTTLED =
            "The throttling threshold has been reached: policy user over ratelimit,limit:100,time:1 second";

    private final Faults faults;
    private final Predicate<Incoming> target;
    private final int count;

    NextCalls(Faults faults, Predicate<Incoming> target, int count) {
        if (count < 1) {
            throw new IllegalArgumentException("The number of calls must be at least 1, not " + count);
        }
        this.faults = faults;
        this.target = target;
        this.count = count;
    }

    /** Counts only the calls with this HTTP method whose path contains the text. */
    public NextCalls matching(String method, String pathPart) {
        return new NextCalls(
                faults,
                target.and(call ->
                        call.method().equalsIgnoreCase(method) && call.path().contains(pathPart)),
                count);
    }

    /** Answers 429 {@code APIGW.0308} with {@code Retry-After: 0}. */
    public void throttle() {
        fail(429, "APIGW.0308", THROTTLED);
    }

    /** Answers 429 with {@code Retry-After}, in whole seconds. */
    public void throttle(Duration retryAfter) {
        faults.add(target, count, new Fault.Refuse(new ApiError(429, "APIGW.0308", THROTTLED), retryAfter));
    }

    /** Answers with an error of the gateway. The status is from 400 to 599. */
    public void fail(int status) {
        fail(status, "APIGW.0201", "The emulator was told to fail this call");
    }

    /** Answers with this error, in the service's own layout, and with {@code Retry-After: 0}. */
    public void fail(int status, String errorCode, String message) {
        if (status < 400 || status > 599) {
            throw new IllegalArgumentException("An error's status is from 400 to 599, not " + status);
        }
        faults.add(target, count, new Fault.Refuse(new ApiError(status, errorCode, message), Duration.ZERO));
    }

    /** Handles the call after this much real time. Other calls go on, and a reset abandons the stalled ones. */
    public void stall(Duration duration) {
        faults.add(target, count, new Fault.Stall(duration));
    }

    /** Closes the connection without handling the call. */
    public void dropConnection() {
        faults.add(target, count, new Fault.Drop(false));
    }

    /** Handles the call and then closes the connection, so the client cannot know that it took effect. */
    public void dropResponse() {
        faults.add(target, count, new Fault.Drop(true));
    }
}

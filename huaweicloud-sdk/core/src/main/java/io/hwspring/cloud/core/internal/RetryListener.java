package io.hwspring.cloud.core.internal;

/** Hears of every attempt after a call's first, on the calling thread. No argument is ever an id. */
@FunctionalInterface
public interface RetryListener {

    /** @param reason {@code throttled}, {@code busy}, {@code server}, {@code transport}, {@code credentials} or {@code clock} */
    void retrying(String service, String operation, String region, String reason);
}

package io.hwspring.cloud.core.internal.retry;

/** Hears of every attempt after a call's first, on the calling thread. No argument is ever an id. */
@FunctionalInterface
public interface RetryListener {

    /** @param reason a {@link RetryReason} in lower case */
    void retrying(String service, String operation, String region, String reason);
}

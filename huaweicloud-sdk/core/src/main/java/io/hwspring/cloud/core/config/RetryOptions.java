package io.hwspring.cloud.core.config;

import io.hwspring.cloud.core.internal.settings.CloudSettings;
import java.time.Duration;
import java.util.Objects;

/** How often, and for how long, a call is tried. */
public final class RetryOptions {

    private final CloudSettings settings;

    RetryOptions(CloudSettings settings) {
        this.settings = settings;
    }

    /** The first attempt included, so 1 means no retries. Unless it is set, a fault gets 4 attempts, and a call that is throttled or finds its resource busy is tried until its deadline. */
    public RetryOptions maxAttempts(int count) {
        settings.maxAttempts = count;
        return this;
    }

    /** The pause before the second attempt, which then doubles; by default 500 milliseconds. */
    public RetryOptions initialDelay(Duration delay) {
        settings.initialDelay = Objects.requireNonNull(delay, "delay");
        return this;
    }

    /** The longest pause, unless the cloud asks for more; by default 20 seconds. */
    public RetryOptions maxDelay(Duration delay) {
        settings.maxDelay = Objects.requireNonNull(delay, "delay");
        return this;
    }

    /** The limit for a whole call with its retries, uploads excepted; by default 2 minutes. */
    public RetryOptions deadline(Duration deadline) {
        settings.deadline = Objects.requireNonNull(deadline, "deadline");
        return this;
    }
}

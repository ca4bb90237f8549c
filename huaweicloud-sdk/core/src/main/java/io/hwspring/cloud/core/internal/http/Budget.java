package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.call.Timekeeper;
import java.time.Duration;

/** The time and attempts left to one call, shared with the logins and look-ups that it needs. For one thread. */
public final class Budget {

    private static final Duration LONGEST_SPARE = Duration.ofSeconds(15);

    private final int maxAttempts;
    private final Duration limit;
    private final boolean probe;
    private long end;

    public Budget(Duration limit, int maxAttempts) {
        this(limit, maxAttempts, false);
    }

    private Budget(Duration limit, int maxAttempts, boolean probe) {
        this.limit = limit;
        this.maxAttempts = maxAttempts;
        this.probe = probe;
        restart();
    }

    /** One attempt, whose failure says little about calls with more patience. */
    public static Budget ofProbe(Duration limit) {
        return new Budget(limit, 1, true);
    }

    /** For work that the call can do without: it must leave the call most of its time. */
    public Budget spare() {
        return new Budget(Duration.ofNanos(Math.min(remainingNanos() / 4, LONGEST_SPARE.toNanos())), 1, probe);
    }

    public int maxAttempts() {
        return maxAttempts;
    }

    public boolean isProbe() {
        return probe;
    }

    public void restart() {
        end = System.nanoTime() + limit.toNanos();
    }

    public long remainingNanos() {
        return end - System.nanoTime();
    }

    /** A pause counts in full even if the timekeeper only pretends to sleep. */
    public void pause(Duration duration, Timekeeper time) throws InterruptedException {
        long left = remainingNanos() - duration.toNanos();
        time.sleep(duration);
        end -= Math.max(0, remainingNanos() - left);
    }

    /** For messages: the limit, and the property that sets it. */
    public String describe() {
        return limit.toMillis() + " ms (huaweicloud." + (probe ? "health.timeout)" : "retry.deadline)");
    }
}

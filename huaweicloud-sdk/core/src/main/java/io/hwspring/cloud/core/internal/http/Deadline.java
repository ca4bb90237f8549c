package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.time.Duration;

/** The time left to one call, shared with the logins and look-ups that it needs. For one thread. */
public final class Deadline {

    private static final Duration LONGEST_SPARE = Duration.ofSeconds(15);

    private final Duration limit;
    private final boolean allowsRetries;
    private final boolean probe;
    private long end;

    private Deadline(Duration limit, boolean allowsRetries, boolean probe) {
        this.limit = limit;
        this.allowsRetries = allowsRetries;
        this.probe = probe;
        restart();
    }

    public static Deadline after(Duration limit) {
        return new Deadline(limit, true, false);
    }

    /** For one attempt, whose failure says little about calls with more patience. */
    public static Deadline ofProbe(Duration limit) {
        return new Deadline(limit, false, true);
    }

    /** For one attempt at work that the call can do without: it must leave the call most of its time. */
    public Deadline spare() {
        return new Deadline(Duration.ofNanos(Math.min(remainingNanos() / 4, LONGEST_SPARE.toNanos())), false, probe);
    }

    public boolean allowsRetries() {
        return allowsRetries;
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

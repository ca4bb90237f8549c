package io.hwspring.cloud.testing;

import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Time that passes only when somebody sleeps, and at once. */
public final class VirtualTime implements Timekeeper {

    private final Instant start = Instant.now();
    private final AtomicLong sleptNanos = new AtomicLong();
    private final Consumer<Duration> onSleep;

    public VirtualTime(Consumer<Duration> onSleep) {
        this.onSleep = onSleep;
    }

    @Override
    public Clock clock() {
        return new Clock() {
            @Override
            public Instant instant() {
                return start.plus(slept());
            }

            @Override
            public ZoneOffset getZone() {
                return ZoneOffset.UTC;
            }

            @Override
            public Clock withZone(java.time.ZoneId zone) {
                return this;
            }
        };
    }

    @Override
    public void sleep(Duration duration) {
        sleptNanos.addAndGet(duration.toNanos());
        onSleep.accept(duration);
    }

    public Duration slept() {
        return Duration.ofNanos(sleptNanos.get());
    }
}

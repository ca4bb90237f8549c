package io.hwspring.cloud.core.internal.settings;

import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The clock and the way to wait on it, so that tests can move time instead of sleeping. */
public interface Timekeeper {

    Timekeeper SYSTEM = new Timekeeper() {
        @Override
        public Clock clock() {
            return Clock.systemUTC();
        }

        @Override
        public void sleep(Duration duration) throws InterruptedException {
            TimeUnit.NANOSECONDS.sleep(duration.toNanos());
        }
    };

    Clock clock();

    void sleep(Duration duration) throws InterruptedException;
}

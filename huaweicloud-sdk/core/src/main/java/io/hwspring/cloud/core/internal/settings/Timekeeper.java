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

        @Override
        public Duration defer(Duration pause) {
            return pause;
        }
    };

    Clock clock();

    void sleep(Duration duration) throws InterruptedException;

    /** For a pause that must hold no thread: how much of it is left to a scheduler. A moved clock passes it at once. */
    default Duration defer(Duration pause) throws InterruptedException {
        sleep(pause);
        return Duration.ZERO;
    }
}

package io.hwspring.cloud.core.internal.polling;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.util.backoff.BackOffExecution;
import org.springframework.util.backoff.ExponentialBackOff;

/** The pauses of one wait, which grow and end at its timeout. */
public final class Pauses {

    private static final long FIRST_MILLIS = 200;
    private static final long LONGEST_MILLIS = 10_000;

    private final Duration timeout;
    private final BackOffExecution lengths;

    public Pauses(Duration timeout) {
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("The timeout must not be negative: " + timeout);
        }
        this.timeout = timeout;
        ExponentialBackOff backOff = new ExponentialBackOff(FIRST_MILLIS, 1.5);
        backOff.setMaxInterval(LONGEST_MILLIS);
        this.lengths = backOff.start();
    }

    /** Null once time is up. */
    public @Nullable Duration next(Duration elapsed) {
        Duration left = timeout.minus(elapsed);
        if (left.isNegative() || left.isZero()) {
            return null;
        }
        Duration pause = Duration.ofMillis(lengths.nextBackOff());
        return pause.compareTo(left) < 0 ? pause : left;
    }
}

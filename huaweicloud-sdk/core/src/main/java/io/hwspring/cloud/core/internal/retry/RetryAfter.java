package io.hwspring.cloud.core.internal.retry;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** Reads the {@code Retry-After} header. */
public final class RetryAfter {

    private RetryAfter() {}

    /** Null if there is none, or it is neither seconds nor a date. */
    public static @Nullable Duration read(@Nullable String header, long nowMillis) {
        if (header == null) {
            return null;
        }
        try {
            if (header.contains(",")) {
                Instant then = DateTimeFormatter.RFC_1123_DATE_TIME.parse(header.strip(), Instant::from);
                return Duration.ofMillis(then.toEpochMilli() - nowMillis);
            }
            return Duration.ofMillis((long) (Double.parseDouble(header.strip()) * 1000));
        } catch (DateTimeException | NumberFormatException e) {
            return null;
        }
    }
}

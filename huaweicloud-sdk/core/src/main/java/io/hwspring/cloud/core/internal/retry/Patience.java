package io.hwspring.cloud.core.internal.retry;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How long to bear with a refusal that passes by itself.
 *
 * @param limit null for as long as the deadline allows
 * @param longestPause null to leave it to the settings
 */
record Patience(@Nullable Duration limit, @Nullable Duration longestPause) {

    /** What has not become visible by then was probably misnamed. */
    private static final Duration VISIBLE_WITHIN = Duration.ofMinutes(1);

    /** The gateway ends its text with the rule that was broken, as in {@code limit:100,time:1 minute}. */
    private static final Pattern WINDOW = Pattern.compile("time: ?(\\d{1,4}) ?(second|minute|hour|day)");

    /** Null for a failure that gets a number of attempts instead. */
    static @Nullable Patience with(RetryReason reason, HuaweiCloudException failure) {
        return switch (reason) {
            case BUSY -> new Patience(null, null);
            case NOT_YET -> new Patience(VISIBLE_WITHIN, null);
            case THROTTLED -> ofThrottle(String.valueOf(failure.getMessage()));
            default -> null;
        };
    }

    private static @Nullable Patience ofThrottle(String text) {
        Matcher window = WINDOW.matcher(text);
        if (!window.find()) {
            return new Patience(null, null);
        }
        return switch (window.group(2)) {
            case "second" ->
                new Patience(null, Duration.ofSeconds(2L * Math.max(1, Integer.parseInt(window.group(1)))));
            case "minute" -> new Patience(null, null);
            // An hour's or a day's allowance does not come back while a call waits.
            default -> null;
        };
    }

    boolean isSpent(Duration paused) {
        return limit != null && paused.compareTo(limit) >= 0;
    }
}

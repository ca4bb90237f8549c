package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** This machine's clock, corrected by what the gateway has said of it. */
public final class CloudClock {

    /** A smaller difference is the time that a reply took, not news. */
    private static final long TOLERANCE_MILLIS = 60_000;

    private final Timekeeper time;
    private final AtomicLong offsetMillis = new AtomicLong();
    private volatile Stamp last = new Stamp(Long.MIN_VALUE, "");

    private record Stamp(long second, String text) {}

    public CloudClock(Timekeeper time) {
        this.time = time;
    }

    public long millis() {
        return time.clock().millis() + offsetMillis.get();
    }

    /** What is added to this machine's time. */
    public Duration correction() {
        return Duration.ofMillis(offsetMillis.get());
    }

    public void forget() {
        offsetMillis.set(0);
    }

    /** Now, as {@code yyyyMMdd'T'HHmmss'Z'}. */
    public String signingDate() {
        long second = Math.floorDiv(millis(), 1000);
        Stamp stamp = last;
        if (stamp.second != second) {
            LocalDateTime now = LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
            int day = now.getYear() * 10_000 + now.getMonthValue() * 100 + now.getDayOfMonth();
            int clock = 1_000_000 + now.getHour() * 10_000 + now.getMinute() * 100 + now.getSecond();
            stamp = new Stamp(second, day + "T" + Integer.toString(clock).substring(1) + 'Z');
            last = stamp;
        }
        return stamp.text;
    }

    /** Adopts the time in the gateway's complaint, or else in its {@code Date} header; false if there is neither. */
    public boolean correct(String complaint, @Nullable String dateHeader) {
        Instant cloudTime = cloudTime(complaint, dateHeader);
        if (cloudTime == null) {
            return false;
        }
        long offset = cloudTime.toEpochMilli() - time.clock().millis();
        long known = offsetMillis.get();
        boolean adopted = Math.abs(offset - known) > TOLERANCE_MILLIS && offsetMillis.compareAndSet(known, offset);
        // A clock that has since been set right needs no warning.
        if (adopted && Math.abs(offset) > TOLERANCE_MILLIS) {
            LogFactory.getLog(CloudClock.class)
                    .warn("This machine's clock is " + Math.abs(offset) / 1000 + " s "
                            + (offset > 0 ? "behind" : "ahead of")
                            + " Huawei Cloud's. Requests are now signed with the cloud's time; set the clock right.");
        }
        return true;
    }

    private static @Nullable Instant cloudTime(String complaint, @Nullable String dateHeader) {
        Matcher told = Pattern.compile("server time: ?(\\d{4})-?(\\d\\d)-?(\\d\\d)T(\\d\\d):?(\\d\\d):?(\\d\\d)Z")
                .matcher(complaint);
        try {
            if (told.find()) {
                return Instant.parse(told.group(1)
                        + '-'
                        + told.group(2)
                        + '-'
                        + told.group(3)
                        + 'T'
                        + told.group(4)
                        + ':'
                        + told.group(5)
                        + ':'
                        + told.group(6)
                        + 'Z');
            }
            return dateHeader == null ? null : DateTimeFormatter.RFC_1123_DATE_TIME.parse(dateHeader, Instant::from);
        } catch (DateTimeException e) {
            return null;
        }
    }
}

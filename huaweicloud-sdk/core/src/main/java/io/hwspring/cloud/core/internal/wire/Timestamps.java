package io.hwspring.cloud.core.internal.wire;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads every spelling of an instant that the services use. Where there is no zone, it is UTC. */
final class Timestamps {

    private static final int[] NANOS_PER_DIGIT = {100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1_000, 100, 10, 1
    };

    private Timestamps() {}

    /** Null if the text is no instant. Written by hand, since a list reply holds hundreds of them. */
    static @Nullable Instant parse(String raw) {
        String text = raw.strip();
        try {
            if (text.length() >= 10 && (text.charAt(4) == '-' || text.charAt(4) == '/')) {
                return parseYearFirst(text.contains(": ") ? text.replace(": ", ":") : text);
            }
            return LocalDateTime.parse(text, MonthName.FORMAT).toInstant(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static @Nullable Instant parseYearFirst(String text) {
        int year = digits(text, 0, 4);
        if (year < 0 || text.length() < 10 || text.charAt(7) != text.charAt(4)) {
            return null;
        }
        long seconds =
                LocalDate.of(year, digits(text, 5, 2), digits(text, 8, 2)).toEpochDay() * 86_400;
        if (text.length() == 10) {
            return Instant.ofEpochSecond(seconds);
        }
        if (text.length() < 16 || "Tt ".indexOf(text.charAt(10)) < 0 || text.charAt(13) != ':') {
            return null;
        }
        int at = 16;
        int second = 0;
        int nanos = 0;
        if (at < text.length() && text.charAt(at) == ':') {
            second = digits(text, 17, 2);
            at = 19;
        }
        if (at < text.length() && text.charAt(at) == '.') {
            at++;
            for (int place = 0; digits(text, at, 1) >= 0; place++, at++) {
                nanos += place < NANOS_PER_DIGIT.length ? digits(text, at, 1) * NANOS_PER_DIGIT[place] : 0;
            }
        }
        seconds +=
                LocalTime.of(digits(text, 11, 2), digits(text, 14, 2), second).toSecondOfDay();
        return Instant.ofEpochSecond(seconds - offsetSeconds(text, at), nanos);
    }

    private static int offsetSeconds(String text, int at) {
        if (at >= text.length() || (at == text.length() - 1 && text.charAt(at) == 'Z')) {
            return 0;
        }
        String zone = text.substring(at)
                .toUpperCase(Locale.ROOT)
                .replace("GMT", "")
                .replace("UTC", "")
                .strip();
        return zone.isEmpty() ? 0 : ZoneOffset.of(zone).getTotalSeconds();
    }

    /** -1 unless all of them are digits. */
    private static int digits(String text, int from, int count) {
        if (from + count > text.length()) {
            return -1;
        }
        int value = 0;
        for (int i = from; i < from + count; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    /** The form of some jobs; loaded only when it is met. */
    private static final class MonthName {
        static final DateTimeFormatter FORMAT =
                DateTimeFormatter.ofPattern("d-MMM-uuuu HH:mm:ss[:SSS][.SSS]", Locale.ENGLISH);
    }
}

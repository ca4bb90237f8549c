package io.hwspring.cloud.emulator.internal.kit;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;

/** The timestamp formats of the services, all in UTC. */
public enum Times {
    /** {@code 2024-05-01T08:00:00Z} */
    SECONDS_Z("yyyy-MM-dd'T'HH:mm:ss'Z'"),
    /** {@code 2024-05-01T08:00:00} */
    SECONDS("yyyy-MM-dd'T'HH:mm:ss"),
    /** {@code 2024-05-01T08:00:00.000Z} */
    MILLIS_Z("yyyy-MM-dd'T'HH:mm:ss.SSS'Z'"),
    /** {@code 2024-05-01T08:00:00.000000} */
    MICROS("yyyy-MM-dd'T'HH:mm:ss.SSSSSS"),
    /** {@code 2024-05-01T08:00:00.000000Z} */
    MICROS_Z("yyyy-MM-dd'T'HH:mm:ss.SSSSSS'Z'"),
    /** {@code 2024-05-01T08:00:00+0000} */
    OFFSET("yyyy-MM-dd'T'HH:mm:ssZ"),
    /** {@code 2024-05-01 08:00:00} */
    SPACED("yyyy-MM-dd HH:mm:ss");

    private final DateTimeFormatter formatter;

    Times(String pattern) {
        formatter = DateTimeFormatter.ofPattern(pattern, Locale.ROOT).withZone(ZoneOffset.UTC);
    }

    public String format(Instant time) {
        return formatter.format(time);
    }

    /** Refuses other text with a 400. */
    public Instant parse(String text) {
        try {
            return formatter.parse(text, Instant::from);
        } catch (DateTimeParseException e) {
            throw ApiError.badRequest("'" + text + "' is not a time such as " + format(Instant.EPOCH));
        }
    }
}

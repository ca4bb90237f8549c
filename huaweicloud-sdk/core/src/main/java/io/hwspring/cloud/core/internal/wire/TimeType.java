package io.hwspring.cloud.core.internal.wire;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Instants, dates, months and times of day. They are read in any spelling, and written in the field's own. */
final class TimeType<T> extends Type<T> {

    enum Kind {
        TIMESTAMP,
        EPOCH_MILLIS,

        DATE,
        MONTH,
        TIME_OF_DAY
    }

    /** As milliseconds this is in 1973, as seconds in 5138: it tells apart numbers whose unit is not declared. */
    private static final long SMALLEST_MILLIS = 100_000_000_000L;

    private final Kind kind;
    private final @Nullable String pattern;

    TimeType(Kind kind, @Nullable String pattern) {
        this.kind = kind;
        this.pattern = pattern;
    }

    TimeType<T> withPattern(String pattern) {
        return new TimeType<>(kind, pattern);
    }

    @Override
    @Nullable
    Object read(JsonParser parser) {
        JsonToken token = parser.currentToken();
        Object value = token == JsonToken.VALUE_STRING || token.isNumeric() ? parse(parser.getString()) : null;
        return value == null ? TypeMismatch.at(parser) : value;
    }

    private @Nullable Object parse(String text) {
        if (text.isEmpty()) {
            return null;
        }
        try {
            return switch (kind) {
                case DATE ->
                    isDigits(text)
                            ? LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE)
                            : LocalDate.parse(text.strip());
                case MONTH ->
                    YearMonth.parse(
                            isDigits(text) && text.length() == 6
                                    ? text.substring(0, 4) + "-" + text.substring(4)
                                    : text.strip());
                case TIME_OF_DAY -> LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text.strip());
                default -> isDigits(text) ? sinceEpoch(Long.parseLong(text)) : Timestamps.parse(text);
            };
        } catch (DateTimeException | NumberFormatException e) {
            return null;
        }
    }

    private Instant sinceEpoch(long count) {
        return kind == Kind.EPOCH_MILLIS || count >= SMALLEST_MILLIS
                ? Instant.ofEpochMilli(count)
                : Instant.ofEpochSecond(count);
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    @Override
    public Object toWire(T value, @Nullable String path) {
        if (pattern != null) {
            return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                    .withZone(ZoneOffset.UTC)
                    .format((TemporalAccessor) value);
        }
        return switch (kind) {
            case TIMESTAMP -> ((Instant) value).truncatedTo(ChronoUnit.SECONDS).toString();
            case EPOCH_MILLIS -> ((Instant) value).toEpochMilli();

            case TIME_OF_DAY ->
                ((LocalTime) value).truncatedTo(ChronoUnit.MINUTES).toString();
            case DATE, MONTH -> value.toString();
        };
    }
}

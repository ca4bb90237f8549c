package io.hwspring.cloud.emulator.internal.obs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How keys, numbers and times are written in paths, headers and lists. */
final class WireText {
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
            .withZone(ZoneOffset.UTC);

    private WireText() {}

    /** A bare {@code +} is a space, so a client that fails to encode one is caught. */
    static String decode(String raw) {
        try {
            byte[] bytes = URLDecoder.decode(raw, ISO_8859_1).getBytes(ISO_8859_1);
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw new ObsError(400, "InvalidURI", "'" + raw + "' is not percent-encoded UTF-8");
        }
    }

    /** As a form does: a space becomes {@code +}. */
    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("%2F", "/");
    }

    /** The JDK's server has a character for each byte of a header. */
    static String fromHeader(String value) {
        return new String(value.getBytes(ISO_8859_1), UTF_8);
    }

    static String toHeader(String text) {
        if (text.chars().anyMatch(c -> c < ' ' || c == 0x7F)) {
            throw ObsError.invalid("A header's value cannot hold a control character");
        }
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    static String date(Instant time) {
        return HTTP_DATE.format(time);
    }

    /** Null if it is absent or no HTTP date. */
    static @Nullable Instant date(@Nullable String text) {
        try {
            return text == null ? null : DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from);
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    static long number(String name, @Nullable String text, long min, long max) {
        if (text == null || !text.matches("\\d{1,18}") || Long.parseLong(text) < min || Long.parseLong(text) > max) {
            throw ObsError.invalid(name + " must be a number from " + min + " to " + max + ", not '" + text + "'");
        }
        return Long.parseLong(text);
    }

    /** The order of the keys' UTF-8 bytes. */
    static int compare(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return a.length() - b.length();
    }
}

package io.hwspring.cloud.core.internal.http;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one encoding that the gateway signs, which is also the one that we send. */
public final class PercentEncoding {

    private static final String HEX = "0123456789ABCDEF";

    private PercentEncoding() {}

    public static void append(StringBuilder out, String text) {
        int plain = 0;
        while (plain < text.length() && isUnreserved(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            out.append(text);
            return;
        }
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (isUnreserved(b)) {
                out.append((char) b);
            } else {
                out.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
            }
        }
    }

    private static boolean isUnreserved(int c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || (c >= '0' && c <= '9')
                || c == '-'
                || c == '_'
                || c == '.'
                || c == '~';
    }

    /** Sorted by name, and then by value. */
    public static String query(List<Map.Entry<String, String>> parameters) {
        if (parameters.isEmpty()) {
            return "";
        }
        List<Map.Entry<String, String>> sorted = new ArrayList<>(parameters);
        sorted.sort((a, b) -> a.getKey().equals(b.getKey())
                ? a.getValue().compareTo(b.getValue())
                : a.getKey().compareTo(b.getKey()));
        StringBuilder out = new StringBuilder(64);
        for (Map.Entry<String, String> parameter : sorted) {
            if (!out.isEmpty()) {
                out.append('&');
            }
            append(out, parameter.getKey());
            append(out.append('='), parameter.getValue());
        }
        return out.toString();
    }

    /** The decoded parameters of a query that someone else encoded. */
    public static List<Map.Entry<String, String>> parameters(@Nullable String rawQuery) {
        List<Map.Entry<String, String>> parameters = new ArrayList<>();
        for (String pair : rawQuery == null ? new String[0] : rawQuery.split("&")) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                parameters.add(Map.entry(decode(parts[0]), parts.length == 1 ? "" : decode(parts[1])));
            }
        }
        return parameters;
    }

    /** Our encoding of a path that someone else encoded. */
    public static String path(String rawPath) {
        StringBuilder out = new StringBuilder();
        for (String raw : rawPath.split("/")) {
            if (!raw.isEmpty()) {
                String segment = decode(raw);
                checkSegment("A segment of the path", segment);
                append(out.append('/'), segment);
            }
        }
        return out.isEmpty() || rawPath.endsWith("/") ? out.append('/').toString() : out.toString();
    }

    /** Refuses text that a server could take for another path, however it is encoded. */
    public static void checkSegment(String name, @Nullable String value) {
        if (value == null || value.isBlank()) {
            throw new IllegalArgumentException(name + " must not be blank");
        }
        if (!isSegment(value)) {
            throw new IllegalArgumentException(
                    name + " must not be '.' or '..', nor hold '/', '\\' or a control character");
        }
    }

    public static boolean isSegment(@Nullable String value) {
        if (value == null || value.isBlank() || value.equals(".") || value.equals("..")) {
            return false;
        }
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '/' || c == '\\' || Character.isISOControl(c)) {
                return false;
            }
        }
        return true;
    }

    private static String decode(String raw) {
        return URLDecoder.decode(raw.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}

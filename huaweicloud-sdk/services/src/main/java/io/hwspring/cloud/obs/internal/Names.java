package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.http.PercentEncoding;
import io.hwspring.cloud.core.internal.http.Secrets;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Checks and encodes the names of buckets and objects, so that none can lead to another address. */
public final class Names {

    private static final int LONGEST_KEY = 1024;

    private Names() {}

    public static String bucket(@Nullable String name) {
        if (name == null || !isBucket(name)) {
            throw new IllegalArgumentException("A bucket's name has 3 to 63 lower-case letters, digits, '-' and '.',"
                    + " with a letter or digit at each end and beside each dot, and is no IP address");
        }
        return name;
    }

    private static boolean isBucket(String name) {
        char last = '.';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean allowed = (c >= 'a' && c <= 'z')
                    || (c >= '0' && c <= '9')
                    || (c == '-' && last != '.')
                    || (c == '.' && last != '.' && last != '-');
            if (!allowed) {
                return false;
            }
            last = c;
        }
        return name.length() >= 3 && name.length() <= 63 && last != '.' && last != '-' && !isIpv4(name);
    }

    static boolean isIpv4(String host) {
        int dots = 0;
        for (int i = 0; i < host.length(); i++) {
            char c = host.charAt(i);
            if (c == '.') {
                dots++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return dots == 3;
    }

    public static String key(@Nullable String key) {
        if (key == null || key.isEmpty() || key.equals(".") || key.equals("..")) {
            throw new IllegalArgumentException("An object's key must not be empty, '.' or '..'");
        }
        unicode("An object's key", key);
        if (key.length() * 3 > LONGEST_KEY && key.getBytes(StandardCharsets.UTF_8).length > LONGEST_KEY) {
            throw new IllegalArgumentException("An object's key has at most " + LONGEST_KEY + " bytes in UTF-8");
        }
        return key;
    }

    public static boolean isKey(String text) {
        try {
            key(text);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    public static String id(String name, @Nullable String id) {
        if (id == null || id.isBlank()) {
            throw new IllegalArgumentException(name + " must not be blank");
        }
        return id;
    }

    /** Half a surrogate pair would be sent as a question mark. */
    public static String unicode(String what, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i)) && !Character.isSupplementaryCodePoint(text.codePointAt(i++))) {
                throw new IllegalArgumentException(what + " holds half of a surrogate pair");
            }
        }
        return text;
    }

    /**
     * A key as part of a path. Its slashes stay, except where a browser, a proxy or an HTTP library would tidy the path
     * up: at the start, and in a key with a segment of dots.
     */
    public static String encode(String key) {
        StringBuilder out = new StringBuilder(key.length() + 16);
        PercentEncoding.append(out, key);
        String closed = '/' + key + '/';
        if (key.indexOf('/') < 0 || closed.contains("/./") || closed.contains("/../")) {
            return out.toString();
        }
        String path = out.toString().replace("%2F", "/");
        return path.startsWith("/") ? "%2F" + path.substring(1) : path;
    }

    /** For messages. */
    static String describe(String bucket, String key) {
        return new Secrets().scrub(bucket + '/' + key);
    }
}

package io.hwspring.cloud.core.internal.settings;

import io.hwspring.cloud.core.ConfigurationException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A setting's name, so that whatever is wrong with its value can be blamed on it. */
public record Property(String name) {

    public static final Property ROOT = new Property("huaweicloud");

    public Property child(String key) {
        return new Property(name + '.' + key);
    }

    public ConfigurationException refuse(String problem, String cure) {
        return new ConfigurationException(name, problem, cure);
    }

    /** Trimmed and unquoted; null when nothing is left. */
    public @Nullable String text(@Nullable String value) {
        if (value == null) {
            return null;
        }
        String text = unquote(value);
        int start = text.indexOf("${");
        if (start >= 0 && text.indexOf('}', start) > 0) {
            throw unresolved(text.substring(start, text.indexOf('}', start) + 1));
        }
        return text.isEmpty() ? null : text;
    }

    /** A password may hold anything, so only a line end is dropped, and only a whole placeholder refused. */
    public @Nullable String password(@Nullable String value) {
        if (value == null || value.isBlank()) {
            return null;
        }
        String bare = trim(value);
        if (bare.startsWith("${") && bare.indexOf('}') == bare.length() - 1) {
            throw unresolved(bare);
        }
        // Within other text, only what is named like an environment variable is too unlikely to be the password's own.
        Matcher variable = Pattern.compile("\\$\\{[A-Z][A-Z0-9_]{2,}}").matcher(value);
        if (variable.find()) {
            throw refuse(
                    "holds an unresolved placeholder",
                    "Set that variable in the environment, or write the value itself.");
        }
        int end = value.length();
        while (value.charAt(end - 1) == '\n' || value.charAt(end - 1) == '\r') {
            end--;
        }
        return value.substring(0, end);
    }

    /** A key or token, which travels in a header. */
    public @Nullable String key(@Nullable String value) {
        String key = text(value);
        for (int i = 0; key != null && i < key.length(); i++) {
            if (key.charAt(i) <= ' ' || key.charAt(i) > '~') {
                throw refuse(
                        "has a space, a line break or a non-ASCII character inside it",
                        "Copy the value again, in one piece.");
            }
        }
        return key;
    }

    /** An id, which travels in paths and headers. */
    public @Nullable String id(@Nullable String value) {
        String id = text(value);
        if (id != null && !isMadeOf(id, "-_")) {
            throw refuse(
                    "is not an id", "An id has only letters, digits, '-' and '_'. See My Credentials in the console.");
        }
        return id;
    }

    /** One label of a host name, such as a region, in lower case. */
    public @Nullable String label(@Nullable String value, String example) {
        String label = text(value);
        if (label != null && !isLabel(label)) {
            throw refuse("may have only letters, digits and '-'", "Write it like " + example + ".");
        }
        return label == null ? null : label.toLowerCase(Locale.ROOT);
    }

    public void requirePositive(Duration value) {
        if (value.compareTo(Duration.ofMillis(1)) < 0 || value.compareTo(Duration.ofDays(20)) > 0) {
            throw refuse("must be between 1 millisecond and 20 days", "Write it like 30s.");
        }
    }

    private ConfigurationException unresolved(String placeholder) {
        // Whatever is not a plain variable name may be a secret that merely looks like a placeholder.
        String variable = placeholder.substring(2, placeholder.length() - 1);
        boolean named = isMadeOf(variable, "-_.");
        return refuse(
                "holds the unresolved placeholder " + (named ? placeholder : "${...}"),
                "Set " + (named ? variable : "the variable") + " in the environment, or write the value itself.");
    }

    public static boolean isLabel(String text) {
        return isMadeOf(text, "-") && text.length() < 64 && !text.startsWith("-") && !text.endsWith("-");
    }

    /** Whether there is at least one character, and each is an ASCII letter, a digit or one of {@code others}. */
    public static boolean isMadeOf(String text, String others) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!(c < 128 && Character.isLetterOrDigit(c)) && others.indexOf(c) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** The letters and digits alone, in lower case: how names and choices are compared. */
    public static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetterOrDigit(text.charAt(i))) {
                folded.append(Character.toLowerCase(text.charAt(i)));
            }
        }
        return folded.toString();
    }

    /** Trims, and drops the quotes that properties and env files keep as part of a value. */
    public static String unquote(String value) {
        String text = trim(value);
        int last = text.length() - 1;
        int kind = last < 1 ? -1 : "\"'“‘".indexOf(text.charAt(0));
        return kind >= 0 && text.charAt(last) == "\"'”’".charAt(kind) ? trim(text.substring(1, last)) : text;
    }

    /** Also drops the invisible characters that come along when text is copied from a web page. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (end > start && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}

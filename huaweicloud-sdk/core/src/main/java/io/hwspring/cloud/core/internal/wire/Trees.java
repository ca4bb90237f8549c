package io.hwspring.cloud.core.internal.wire;

import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Looks into, copies and merges JSON held as maps, lists and scalars. Paths are keys joined by slashes. */
public final class Trees {

    private Trees() {}

    public static @Nullable Object at(@Nullable Object tree, String path) {
        Object node = tree;
        for (int from = 0; node instanceof Map<?, ?> map; ) {
            int slash = path.indexOf('/', from);
            if (slash < 0) {
                return map.get(path.substring(from));
            }
            node = map.get(path.substring(from, slash));
            from = slash + 1;
            if (path.startsWith("[]/", from)) {
                node = node instanceof List<?> list && !list.isEmpty() ? list.get(0) : null;
                from += "[]/".length();
            }
        }
        return null;
    }

    /** The first scalar that is not empty, at any of the paths. */
    public static @Nullable String text(@Nullable Object tree, String... paths) {
        for (String path : paths) {
            Object node = at(tree, path);
            if ((node instanceof String || node instanceof Number) && !"".equals(node)) {
                return node.toString();
            }
        }
        return null;
    }

    public static String textOr(@Nullable Object tree, String path, String fallback) {
        return Objects.requireNonNullElse(text(tree, path), fallback);
    }

    public static @Nullable Long number(@Nullable Object tree, String path) {
        String text = text(tree, path);
        return text == null ? null : Numbers.whole(text);
    }

    /** The list at the path; a single value counts as a list of one. */
    public static List<?> list(@Nullable Object tree, String path) {
        Object node = at(tree, path);
        if (node instanceof List<?> list) {
            return list;
        }
        return node == null || "".equals(node) ? List.of() : List.of(node);
    }

    /** {@code value} inside the objects that {@code path} names; a key of {@code []} is a list of one. */
    public static @Nullable Object wrap(String path, @Nullable Object value) {
        Object tree = value;
        String[] keys = path.isEmpty() ? new String[0] : path.split("/", -1);
        for (int i = keys.length - 1; i >= 0; i--) {
            tree = keys[i].equals("[]") ? Collections.singletonList(tree) : Collections.singletonMap(keys[i], tree);
        }
        return tree;
    }

    /** Both trees as one. Where they disagree, {@code over} wins. */
    public static @Nullable Object merge(@Nullable Object under, @Nullable Object over) {
        if (!(under instanceof Map<?, ?> lower && over instanceof Map<?, ?> upper)) {
            return over;
        }
        Map<Object, @Nullable Object> merged = new LinkedHashMap<>(lower);
        upper.forEach((key, value) -> merged.put(key, merge(lower.get(key), value)));
        return merged;
    }

    /**
     * An unmodifiable copy of a user's value.
     *
     * @throws IllegalArgumentException if it has no JSON form
     */
    static @Nullable Object of(@Nullable Object value, String name) {
        return copy(value, name, 0);
    }

    private static @Nullable Object copy(@Nullable Object value, String name, int depth) {
        if (depth > Json.MAX_DEPTH) {
            throw new IllegalArgumentException(name + " is nested more than " + Json.MAX_DEPTH + " levels deep");
        }
        if (value == null || value instanceof String || value instanceof Boolean) {
            return value;
        } else if (value instanceof Number number) {
            return Numbers.finite(number, name);
        } else if (value instanceof Data data) {
            return Collections.unmodifiableMap(data.schema().toWire(data, name));
        } else if (value instanceof OpenEnum open) {
            return open.wireValue();
        } else if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, entry) -> copy.put(String.valueOf(key), copy(entry, name, depth + 1)));
            return Collections.unmodifiableMap(copy);
        } else if (value instanceof Collection<?> collection) {
            return collection.stream().map(each -> copy(each, name, depth + 1)).toList();
        } else if (value instanceof Object[] array) {
            return copy(Arrays.asList(array), name, depth);
        } else if (value instanceof CharSequence
                || value instanceof TemporalAccessor
                || value instanceof Enum<?>
                || value instanceof UUID) {
            return value.toString();
        }
        throw new IllegalArgumentException(name + " is a " + value.getClass().getName()
                + "; give text, a number, a boolean, or a map or list of those");
    }
}

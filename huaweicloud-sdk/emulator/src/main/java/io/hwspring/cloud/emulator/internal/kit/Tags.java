package io.hwspring.cloud.emulator.internal.kit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The key-value tags of a stored resource, shared by its service's tag routes and TMS. */
public final class Tags {
    private static final String KEY = "tags";

    private Tags() {}

    /** The live tags, as an object of strings. */
    public static Obj of(Obj row) {
        if (!row.hidden().has(KEY)) {
            row.hidden().set(KEY, new Obj());
        }
        return row.hidden().obj(KEY);
    }

    /** As {@code [{key, value}]}. */
    public static List<Obj> list(Obj row) {
        Obj tags = of(row);
        return tags.keys().stream()
                .map(key -> Obj.of("key", key, "value", tags.get(key)))
                .toList();
    }

    /** Sets all of {@code [{key, value}]}, or none if one is malformed. */
    public static void put(Obj row, List<Obj> tags) {
        Obj checked = new Obj();
        for (Obj tag : tags) {
            if (tag.str("key").isBlank()) {
                throw ApiError.badRequest("A tag's key must not be empty");
            }
            checked.set(tag.str("key"), tag.str("value", ""));
        }
        of(row).merge(checked);
    }

    /** Removes by key; a tag that also gives a value is removed only if that matches. */
    public static void remove(Obj row, List<Obj> tags) {
        List<String> keys = tags.stream()
                .filter(tag -> tag.str("value", "").isEmpty() || of(row).is(tag.str("key"), tag.str("value")))
                .map(tag -> tag.str("key"))
                .toList();
        keys.forEach(of(row)::remove);
    }

    /** Every tag in use, as {@code [{key, values}]}. */
    public static List<Obj> summary(Iterable<Obj> rows) {
        Map<String, Set<String>> values = new LinkedHashMap<>();
        for (Obj row : rows) {
            Obj tags = of(row);
            tags.keys()
                    .forEach(key -> values.computeIfAbsent(key, k -> new LinkedHashSet<>())
                            .add(tags.str(key)));
        }
        return values.entrySet().stream()
                .map(entry -> Obj.of("key", entry.getKey(), "values", List.copyOf(entry.getValue())))
                .toList();
    }

    /** Whether the row meets a condition {@code {key, values}}. No values means any value. */
    public static boolean matches(Obj row, Obj condition) {
        String value = of(row).strOrNull(condition.str("key"));
        List<String> values = condition.strings("values");
        return value != null && (values.isEmpty() || values.contains(value));
    }
}

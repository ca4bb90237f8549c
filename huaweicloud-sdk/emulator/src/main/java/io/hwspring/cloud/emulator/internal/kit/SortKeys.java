package io.hwspring.cloud.emulator.internal.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** OpenStack's {@code sort_key} and {@code sort_dir}. */
public final class SortKeys {

    private SortKeys() {}

    /**
     * The rows in the order asked for (descending unless told), or as they are if none is.
     *
     * @param keys the keys allowed, each a field or {@code key=field}; the first is the default
     */
    public static List<Obj> sort(Call call, List<Obj> rows, String... keys) {
        Obj query = call.query();
        if (!query.has("sort_key") && !query.has("sort_dir")) {
            return rows;
        }
        Map<String, String> fields = new LinkedHashMap<>();
        for (String key : keys) {
            String[] parts = key.split("=", 2);
            fields.put(parts[0], parts[parts.length - 1]);
        }
        String[] allowed = fields.keySet().toArray(String[]::new);
        String field = Objects.requireNonNull(
                fields.get(query.has("sort_key") ? query.oneOf("sort_key", allowed) : allowed[0]));
        List<Obj> sorted = new ArrayList<>(rows);
        sorted.sort(
                Comparator.<Obj>comparingLong(row -> row.at(field) instanceof Number number ? number.longValue() : 0)
                        .thenComparing(row -> Objects.toString(row.at(field), "")));
        if (!query.has("sort_dir") || query.oneOf("sort_dir", "asc", "desc").equals("desc")) {
            Collections.reverse(sorted);
        }
        return sorted;
    }
}

package io.hwspring.cloud.core.internal.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps secrets among an object's extras out of the application's JSON. */
final class SecretNames {

    private static final Pattern SECRET = Pattern.compile(
            "pass(word|wd|code|phrase)?$|pwd$|secret|token$|private.?key|user.?data|plain.?text|data.?key$",
            Pattern.CASE_INSENSITIVE);

    private SecretNames() {}

    static Map<String, @Nullable Object> without(Map<String, @Nullable Object> extras, Schema<?> schema) {
        Map<String, @Nullable Object> kept = without(extras);
        for (Field<?> field : schema.fields()) {
            if (field.isSensitive()) {
                kept.remove(field.wireName());
            }
        }
        return kept;
    }

    private static Map<String, @Nullable Object> without(Map<?, ?> map) {
        Map<String, @Nullable Object> kept = new LinkedHashMap<>();
        map.forEach((key, value) -> {
            if (!SECRET.matcher(String.valueOf(key)).find()) {
                kept.put(String.valueOf(key), inside(value));
            }
        });
        return kept;
    }

    private static @Nullable Object inside(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(SecretNames::inside).toList();
        }
        return value instanceof Map<?, ?> map ? without(map) : value;
    }
}

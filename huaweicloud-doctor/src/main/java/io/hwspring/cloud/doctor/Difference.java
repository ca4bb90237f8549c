package io.hwspring.cloud.doctor;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A field of a reply that we lack, or whose value did not fit.
 *
 * @param parent the path to its object, of modelled names alone, such as {@code addresses.*[].}
 * @param name the cloud's text, unless there is a modelled type
 * @param modelledType null for a field that we lack
 */
record Difference(String parent, String name, @Nullable String modelledType, String jsonType) {

    static Difference of(String parent, String name, @Nullable String modelledType, @Nullable Object value) {
        String type = typeOf(value);
        if (value instanceof List<?> list && !list.isEmpty()) {
            type += list.stream()
                    .map(Difference::typeOf)
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(" and ", " of ", ""));
        }
        return new Difference(parent, name, modelledType, type);
    }

    private static String typeOf(@Nullable Object value) {
        if (value instanceof Map) {
            return "object";
        } else if (value instanceof List) {
            return "array";
        } else if (value instanceof Number) {
            return "number";
        } else if (value instanceof Boolean) {
            return "boolean";
        }
        return value == null ? "null" : "string";
    }
}

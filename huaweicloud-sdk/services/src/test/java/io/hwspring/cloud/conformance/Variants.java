package io.hwspring.cloud.conformance;

import java.util.List;
import java.util.Map;

/** Tells apart the operations that share a method and path. */
final class Variants {

    private Variants() {}

    /** Whether the body has {@code key}, {@code key.inner} or {@code key=value}, at any depth. */
    static boolean holds(Object json, String variant) {
        if (json instanceof List<?> list) {
            return list.stream().anyMatch(element -> holds(element, variant));
        }
        if (!(json instanceof Map<?, ?> map)) {
            return false;
        }
        String[] parts = variant.split("[=.]", 2);
        Object value = map.get(parts[0]);
        boolean here = map.containsKey(parts[0]);
        if (variant.contains("=")) {
            here = parts[1].equals(String.valueOf(value).replaceAll("[\\[\\] ]", ""));
        } else if (parts.length > 1) {
            here = holds(value, parts[1]);
        }
        return here || map.values().stream().anyMatch(inner -> holds(inner, variant));
    }
}

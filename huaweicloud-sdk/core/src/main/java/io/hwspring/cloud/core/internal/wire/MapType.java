package io.hwspring.cloud.core.internal.wire;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A map with text keys, in the order given. Entries that are null are dropped when reading. */
final class MapType<V> extends Type<Map<String, V>> {

    private final Type<V> valueType;
    private final boolean anyCase;

    MapType(Type<V> valueType) {
        this(valueType, false);
    }

    /** @param anyCase whether a map given to a builder is then searched in any letter case */
    MapType(Type<V> valueType, boolean anyCase) {
        this.valueType = valueType;
        this.anyCase = anyCase;
    }

    @Override
    @Nullable
    Object read(JsonParser parser) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            TypeMismatch mismatch = TypeMismatch.at(parser);
            return mismatch != null && List.of().equals(mismatch.raw()) ? Map.of() : mismatch;
        }
        String name = parser.nextName();
        if (name == null) {
            return Map.of();
        }
        parser.nextToken();
        Object value = valueType.read(parser);
        String next = parser.nextName();
        boolean mismatch = value instanceof TypeMismatch;
        if (next == null && value != null && !mismatch) {
            return Collections.singletonMap(name, value);
        }
        Map<String, Object> values = new LinkedHashMap<>();
        if (value != null) {
            values.put(name, value);
        }
        for (; next != null; next = parser.nextName()) {
            parser.nextToken();
            value = valueType.read(parser);
            if (value != null) {
                values.put(next, value);
                mismatch |= value instanceof TypeMismatch;
            }
        }
        if (!mismatch) {
            return Collections.unmodifiableMap(values);
        }
        Map<String, @Nullable Object> raw = new LinkedHashMap<>();
        values.forEach((key, read) -> raw.put(key, ListType.raw(valueType, read)));
        return new TypeMismatch(Collections.unmodifiableMap(raw));
    }

    @Override
    public Object toWire(Map<String, V> values, @Nullable String path) {
        Map<String, @Nullable Object> wire = new LinkedHashMap<>();
        values.forEach((key, value) -> wire.put(key, valueType.toWire(value, path == null ? null : path + "." + key)));
        return wire;
    }

    @Override
    Map<String, V> snapshot(Map<String, V> values, String name) {
        Map<String, V> copy = anyCase ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new LinkedHashMap<>();
        values.forEach((key, value) -> {
            if (key == null || value == null) {
                throw new IllegalArgumentException(name + " must not contain a null key or value");
            }
            copy.put(key, valueType.snapshot(value, name));
        });
        return Collections.unmodifiableMap(copy);
    }
}

package io.hwspring.cloud.core.internal.wire;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all generated builders share. Not thread-safe. */
@JsonAutoDetect(setterVisibility = Visibility.NONE, fieldVisibility = Visibility.NONE)
public abstract class DataBuilder<T extends Data> {

    private final Schema<T> schema;
    private final @Nullable Object[] values;

    protected DataBuilder(Schema<T> schema, @Nullable T from) {
        this.schema = schema;
        this.values = from == null ? schema.emptyValues() : from.slots().clone();
    }

    final Schema<T> schema() {
        return schema;
    }

    protected final <V> void set(Field<V> field, @Nullable V value) {
        values[field.index()] = value == null ? null : field.type().snapshot(value, field.name());
    }

    protected final void clear(Field<?> field) {
        values[field.index()] = Data.CLEARED;
    }

    protected final <E> void add(Field<List<E>> field, E element) {
        Object current = values[field.index()];
        Growing growing =
                current instanceof Growing own ? own : new Growing(current instanceof List<?> list ? list : List.of());
        growing.elements.addAll(field.type().snapshot(Collections.singletonList(element), field.name()));
        values[field.index()] = growing;
    }

    protected final <V> void put(Field<Map<String, V>> field, String key, V value) {
        putAll(field.index(), field.type().snapshot(Collections.singletonMap(key, value), field.name()));
    }

    protected final void putExtra(String name, @Nullable Object value) {
        if (name == null || name.isBlank()) {
            throw new IllegalArgumentException("An extra field needs a name");
        }
        putAll(values.length - 1, Collections.singletonMap(name, Trees.of(value, "The extra field " + name)));
    }

    private void putAll(int index, Map<?, ?> entries) {
        Map<Object, @Nullable Object> all =
                new LinkedHashMap<>(values[index] instanceof Map<?, ?> map ? map : Map.of());
        all.putAll(entries);
        values[index] = Collections.unmodifiableMap(all);
    }

    protected final T create() {
        @Nullable Object[] copy = values.clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] instanceof Growing growing) {
                copy[i] = List.copyOf(growing.elements);
            }
        }
        return schema.create(copy);
    }

    @JsonProperty("extras")
    final void extrasFromJson(Map<String, @Nullable Object> extras) {
        extras.forEach(this::putExtra);
    }

    @JsonProperty("cleared")
    final void clearedFromJson(List<String> names) {
        schema.fields().stream().filter(field -> names.contains(field.name())).forEach(this::clear);
    }

    /** A list that is still being added to, so that adding does not copy it each time. */
    private static final class Growing {

        private final List<Object> elements;

        Growing(List<?> start) {
            elements = new ArrayList<>(start);
        }
    }
}

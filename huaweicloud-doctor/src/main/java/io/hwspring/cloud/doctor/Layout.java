package io.hwspring.cloud.doctor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the model says of one data class, by wire name. Generated code fills it in. */
final class Layout<T> {

    private final Class<T> type;
    private final Function<T, Map<String, @Nullable Object>> extras;
    private final Map<String, String> fields = new HashMap<>();
    private final List<Map.Entry<String, Function<T, @Nullable Object>>> nested = new ArrayList<>();
    private boolean freeForm;

    Layout(Class<T> type, Function<T, Map<String, @Nullable Object>> extras) {
        this.type = type;
        this.extras = extras;
    }

    /** Keys beyond its fields are to be expected, and may be of the user's choosing. */
    Layout<T> freeForm() {
        freeForm = true;
        return this;
    }

    Layout<T> field(String name, String modelledType) {
        fields.merge(name, modelledType, (first, second) -> first + " or " + second);
        return this;
    }

    /** A field that holds data classes, be it inside lists or maps. */
    Layout<T> nested(String name, Function<T, @Nullable Object> accessor) {
        nested.add(Map.entry(name, accessor));
        return this;
    }

    Class<T> type() {
        return type;
    }

    boolean isFreeForm() {
        return freeForm;
    }

    /** Null for a field that the model lacks. */
    @Nullable
    String modelledType(String name) {
        return fields.get(name);
    }

    Map<String, @Nullable Object> extrasOf(Object data) {
        return extras.apply(type.cast(data));
    }

    void forEachNested(Object data, BiConsumer<String, @Nullable Object> action) {
        nested.forEach(field -> action.accept(field.getKey(), field.getValue().apply(type.cast(data))));
    }
}

package io.hwspring.cloud.core.internal.wire;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.hwspring.cloud.core.HuaweiCloudException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What all generated data classes share. The Jackson annotations are for the application's mapper, not for ours. */
@JsonAutoDetect(
        getterVisibility = Visibility.NONE,
        isGetterVisibility = Visibility.NONE,
        fieldVisibility = Visibility.NONE)
@JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = Data.Unset.class)
public abstract class Data {

    /** The value of a field that is to be sent as null. */
    static final Object CLEARED = new Object();

    // Instances of their own, so that JSON can leave out what is unset and keep what is empty.
    private static final List<?> UNSET_LIST = Collections.unmodifiableList(new ArrayList<>());
    private static final Map<?, ?> UNSET_MAP = Collections.unmodifiableMap(new HashMap<>());

    private final @Nullable Object[] values;
    private final Schema<?> schema;

    protected Data(Schema<?> schema, @Nullable Object[] values) {
        this.schema = schema;
        this.values = values;
    }

    /** The array itself, which must not be changed. */
    final @Nullable Object[] slots() {
        return values;
    }

    final Schema<?> schema() {
        return schema;
    }

    @SuppressWarnings("unchecked") // builders and readers store only the field's type
    protected final <V> @Nullable V get(Field<V> field) {
        Object value = values[field.index()];
        return value == CLEARED ? null : (V) value;
    }

    @SuppressWarnings("unchecked") // it is empty
    protected final <E> List<E> getList(Field<List<E>> field) {
        return Objects.requireNonNullElse(get(field), (List<E>) UNSET_LIST);
    }

    @SuppressWarnings("unchecked") // it is empty
    protected final <V> Map<String, V> getMap(Field<Map<String, V>> field) {
        return Objects.requireNonNullElse(get(field), (Map<String, V>) UNSET_MAP);
    }

    /** A copy, since an array can be changed. */
    protected final byte @Nullable [] getBytes(Field<byte[]> field) {
        byte[] bytes = get(field);
        return bytes == null ? null : bytes.clone();
    }

    protected final <V> V getPresent(Field<V> field) {
        V value = get(field);
        if (value == null) {
            throw new HuaweiCloudException("This " + schema.name() + " came without its " + field.name());
        }
        return value;
    }

    @SuppressWarnings("unchecked") // the last slot holds nothing else
    protected final Map<String, @Nullable Object> extraValues() {
        Object extras = values[values.length - 1];
        return extras == null ? Map.of() : (Map<String, @Nullable Object>) extras;
    }

    @JsonProperty("extras")
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    final Map<String, @Nullable Object> extrasForJson() {
        return SecretNames.without(extraValues(), schema);
    }

    @JsonProperty("cleared")
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    final List<String> clearedForJson() {
        return schema.fields().stream()
                .filter(field -> values[field.index()] == CLEARED)
                .map(field -> field.name())
                .toList();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Data data && schema == data.schema && Arrays.deepEquals(values, data.values);
    }

    @Override
    public final int hashCode() {
        return Arrays.deepHashCode(values);
    }

    /** Shows neither secrets nor the values of extras, which may be secrets that we do not know. */
    @Override
    public final String toString() {
        StringJoiner text = new StringJoiner(", ", schema.name() + "{", "}");
        for (Field<?> field : schema.fields()) {
            if (values[field.index()] != null) {
                Object value = get(field);
                Object shown = value instanceof byte[] bytes ? bytes.length + " bytes" : value;
                text.add(field.name() + "=" + (field.isSensitive() ? "***" : shown));
            }
        }
        if (!extraValues().isEmpty()) {
            text.add("extras=" + extraValues().keySet());
        }
        return text.toString();
    }

    /** Jackson leaves out the values that its filter calls equal to itself. */
    public static final class Unset {

        @Override
        public boolean equals(@Nullable Object value) {
            return value == null || value == UNSET_LIST || value == UNSET_MAP;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }
}

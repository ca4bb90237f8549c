package io.hwspring.cloud.emulator.internal.kit;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A mutable, ordered JSON object: a request, a stored resource or a reply.
 *
 * <p>A getter without a fallback refuses an absent or null field, and every getter refuses a wrong type, with a 400
 * that names the field. Numbers and booleans are also read from strings, as the cloud does.
 */
public final class Obj {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    private @Nullable Obj hidden;

    /** Takes keys and values in turn. */
    public static Obj of(@Nullable Object... keysAndValues) {
        return new Obj().set(keysAndValues);
    }

    /** Sets fields, given as keys and values in turn. A null value is written as JSON null. */
    public Obj set(@Nullable Object... keysAndValues) {
        if (keysAndValues.length % 2 != 0) {
            throw new IllegalArgumentException("A key lacks its value: " + Arrays.toString(keysAndValues));
        }
        for (int i = 0; i < keysAndValues.length; i += 2) {
            fields.put((String) Objects.requireNonNull(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return this;
    }

    public Obj setIfPresent(String key, @Nullable Object value) {
        return value == null ? this : set(key, value);
    }

    /** Sets a copy of each of the other's fields. */
    public Obj merge(Obj other) {
        other.fields.forEach((key, value) -> fields.put(key, copyOf(value)));
        return this;
    }

    public Obj remove(String... keys) {
        for (String key : keys) {
            fields.remove(key);
        }
        return this;
    }

    public Obj rename(String from, String to) {
        return fields.containsKey(from) ? set(to, fields.remove(from)) : this;
    }

    /** A deep copy of the fields, without the hidden ones. */
    public Obj copy() {
        return new Obj().merge(this);
    }

    /** A copy of those of the fields that are there. */
    public Obj pick(String... keys) {
        Obj picked = new Obj();
        for (String key : keys) {
            if (fields.containsKey(key)) {
                picked.set(key, copyOf(fields.get(key)));
            }
        }
        return picked;
    }

    public Obj without(String... keys) {
        return copy().remove(keys);
    }

    /** This object inside an envelope. */
    public Obj in(String envelope) {
        return of(envelope, this);
    }

    /** Facts about a stored resource that no reply shows. They may be any Java objects. */
    public Obj hidden() {
        if (hidden == null) {
            hidden = new Obj();
        }
        return hidden;
    }

    public Set<String> keys() {
        return fields.keySet();
    }

    /** Whether the field is there and not null. */
    public boolean has(String key) {
        return fields.get(key) != null;
    }

    /** Whether the field, as text, equals the value as text. */
    public boolean is(String key, @Nullable Object value) {
        return value != null && has(key) && value.toString().equals(String.valueOf(fields.get(key)));
    }

    public @Nullable Object get(String key) {
        return fields.get(key);
    }

    public <T> T get(String key, Class<T> type) {
        return type.cast(required(key));
    }

    /** Follows a path such as {@code servers.0.name}; null where it leads nowhere. */
    public @Nullable Object at(String path) {
        if (fields.containsKey(path)) {
            return fields.get(path);
        }
        Object value = this;
        for (String step : path.split("\\.", -1)) {
            if (value instanceof Obj object) {
                value = object.get(step);
            } else if (value instanceof List<?> list
                    && step.matches("\\d{1,9}")
                    && Integer.parseInt(step) < list.size()) {
                value = list.get(Integer.parseInt(step));
            } else {
                return null;
            }
        }
        return value;
    }

    public String id() {
        return str("id");
    }

    public String str(String key) {
        if (required(key) instanceof String text) {
            return text;
        }
        throw wrongType(key, "a string");
    }

    public String str(String key, String fallback) {
        return has(key) ? str(key) : fallback;
    }

    public @Nullable String strOrNull(String key) {
        return has(key) ? str(key) : null;
    }

    public String oneOf(String key, String... allowed) {
        String value = str(key);
        if (!List.of(allowed).contains(value)) {
            throw wrongType(key, "one of " + String.join(", ", allowed));
        }
        return value;
    }

    public BigDecimal decimal(String key) {
        Object value = required(key);
        try {
            BigDecimal number = new BigDecimal(value.toString());
            // An exponent such as 1e999999999 would make later arithmetic take for ever.
            if (Math.abs((long) number.scale()) > 400) {
                throw wrongType(key, "a number of ordinary size");
            }
            return number;
        } catch (NumberFormatException e) {
            throw wrongType(key, "a number");
        }
    }

    public long longValue(String key) {
        try {
            return decimal(key).longValueExact();
        } catch (ArithmeticException e) {
            throw wrongType(key, "a whole number");
        }
    }

    public long longValue(String key, long fallback) {
        return has(key) ? longValue(key) : fallback;
    }

    public int integer(String key) {
        return between(key, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public int integer(String key, int fallback) {
        return has(key) ? integer(key) : fallback;
    }

    /** A whole number, with both bounds included. */
    public int between(String key, int min, int max) {
        long value = longValue(key);
        if (value < min || value > max) {
            throw wrongType(key, "from " + min + " to " + max);
        }
        return (int) value;
    }

    public boolean bool(String key) {
        String text = required(key).toString();
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw wrongType(key, "true or false");
        }
        return Boolean.parseBoolean(text);
    }

    public boolean bool(String key, boolean fallback) {
        return has(key) ? bool(key) : fallback;
    }

    public Obj obj(String key) {
        if (required(key) instanceof Obj object) {
            return object;
        }
        throw wrongType(key, "an object");
    }

    /** The object, or a detached empty one. */
    public Obj objOrEmpty(String key) {
        return has(key) ? obj(key) : new Obj();
    }

    /** A copy of the array, empty when absent. */
    public List<Obj> objs(String key) {
        return elements(key, Obj.class, "an array of objects");
    }

    /** A copy of the array, empty when absent. */
    public List<String> strings(String key) {
        return elements(key, String.class, "an array of strings");
    }

    /** Appends to an array, which is made if need be. */
    public Obj add(String key, Object element) {
        List<Object> list = elements(key, Object.class, "an array");
        list.add(element);
        return set(key, list);
    }

    /** Refuses the request unless all these fields are there. */
    public Obj require(String... keys) {
        for (String key : keys) {
            required(key);
        }
        return this;
    }

    /**
     * Those of the fields that are there, checked. A field is a name (a string), or a name and a type:
     * {@code size:int}, {@code :long}, {@code :number}, {@code :bool}, {@code :obj}, {@code :objs},
     * {@code :strings}, {@code :any}, or choices as in {@code protocol=TCP|UDP}.
     */
    public Obj take(String... specifications) {
        Obj taken = new Obj();
        for (String specification : specifications) {
            Field field = Field.parse(specification);
            if (has(field.name())) {
                taken.set(field.name(), copyOf(field.read(this)));
            }
        }
        return taken;
    }

    <T> List<T> elements(String key, Class<T> type, String description) {
        List<T> elements = new ArrayList<>();
        if (!has(key)) {
            return elements;
        }
        if (!(fields.get(key) instanceof Collection<?> collection)) {
            throw wrongType(key, description);
        }
        for (Object element : collection) {
            if (!type.isInstance(element)) {
                throw wrongType(key, description);
            }
            elements.add(type.cast(element));
        }
        return elements;
    }

    Object required(String key) {
        Object value = fields.get(key);
        if (value == null) {
            throw ApiError.badRequest("'" + key + "' is required");
        }
        return value;
    }

    private static ApiError wrongType(String key, String expected) {
        return ApiError.badRequest("'" + key + "' must be " + expected);
    }

    private static @Nullable Object copyOf(@Nullable Object value) {
        if (value instanceof Collection<?> collection) {
            List<@Nullable Object> copy = new ArrayList<>();
            collection.forEach(element -> copy.add(copyOf(element)));
            return copy;
        }
        return value instanceof Obj object ? object.copy() : value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Obj object && fields.equals(object.fields);
    }

    @Override
    public int hashCode() {
        return fields.hashCode();
    }

    @Override
    public String toString() {
        return new String(Json.write(this), StandardCharsets.UTF_8);
    }
}

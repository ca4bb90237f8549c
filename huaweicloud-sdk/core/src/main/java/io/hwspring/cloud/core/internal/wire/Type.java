package io.hwspring.cloud.core.internal.wire;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** How values of one Java type are read from the wire and written to it. */
public abstract class Type<T> {

    Type() {}

    /** Consumes the value at the current token, giving a {@code T}, null for none, or a {@link TypeMismatch}. */
    abstract @Nullable Object read(JsonParser parser);

    /**
     * The value as a JSON tree.
     *
     * @param path names the value in errors; null for a value that came in a reply, which is not checked
     */
    public abstract @Nullable Object toWire(T value, @Nullable String path);

    /** Reads JSON that has been parsed already; null if it does not fit. */
    @SuppressWarnings("unchecked") // anything but a TypeMismatch is of this type
    public final @Nullable T fromTree(@Nullable Object tree) {
        Object value = reread(tree);
        return value instanceof TypeMismatch ? null : (T) value;
    }

    final @Nullable Object reread(@Nullable Object tree) {
        try (JsonParser parser = Json.parser(Json.text(tree))) {
            parser.nextToken();
            return read(parser);
        }
    }

    /** What a data object keeps of a user's value, so that later changes to it are not seen. */
    T snapshot(T value, String name) {
        return value;
    }

    /** Sent as text, although it is a number or a boolean; an object is sent as its JSON text. */
    public final Type<T> asString() {
        return new Variation<>(this) {
            @Override
            public @Nullable Object toWire(T value, @Nullable String path) {
                Object wire = super.toWire(value, path);
                return wire instanceof String ? wire : Json.text(wire);
            }
        };
    }

    /** A boolean that is sent as one of two other values, such as "yes" and "no". */
    public final Type<T> spelt(Object yes, Object no) {
        return new Variation<>(this) {
            @Override
            @Nullable
            Object read(JsonParser parser) {
                Object value = super.read(parser);
                if (value instanceof TypeMismatch mismatch && mismatch.raw() instanceof String word) {
                    if (word.equalsIgnoreCase(yes.toString())) {
                        return true;
                    } else if (word.equalsIgnoreCase(no.toString())) {
                        return false;
                    }
                }
                return value;
            }

            @Override
            public Object toWire(T value, @Nullable String path) {
                return Boolean.TRUE.equals(value) ? yes : no;
            }
        };
    }

    /** Text in which "None" and "null" mean that there is no value. */
    public final Type<T> nullAsText() {
        return new Variation<>(this) {
            @Override
            @Nullable
            Object read(JsonParser parser) {
                Object value = super.read(parser);
                return "None".equals(value) || "null".equals(value) ? null : value;
            }
        };
    }

    /** On the wire, the value sits in an object of its own, under {@code key}. */
    public final Type<T> wrapped(String key) {
        return new Variation<>(this) {
            @Override
            @Nullable
            Object read(JsonParser parser) {
                if (parser.currentToken() != JsonToken.START_OBJECT) {
                    // An empty string stands for a wrapper that is not there.
                    Object bare = super.read(parser);
                    return "".equals(bare) ? null : bare;
                }
                Map<String, @Nullable Object> raw = null;
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    // A scalar is still there after reading it, should it prove odd. Anything else is kept first.
                    if (parser.nextToken().isScalarValue() && name.equals(key)) {
                        Object value = super.read(parser);
                        if (!(value instanceof TypeMismatch)) {
                            Json.skipRestOfObject(parser);
                            return value;
                        }
                    }
                    raw = raw == null ? new LinkedHashMap<>() : raw;
                    raw.put(name, Json.read(parser));
                }
                Map<String, @Nullable Object> whole = raw == null ? Map.of() : Collections.unmodifiableMap(raw);
                Object value = Type.this.reread(whole.containsKey(key) ? whole.get(key) : whole);
                return value instanceof TypeMismatch ? new TypeMismatch(whole) : value;
            }

            @Override
            public Object toWire(T value, @Nullable String path) {
                return Collections.singletonMap(key, super.toWire(value, path));
            }
        };
    }

    /** The same as another type, but for what it overrides. */
    private static class Variation<T> extends Type<T> {

        private final Type<T> plain;

        Variation(Type<T> plain) {
            this.plain = plain;
        }

        @Override
        @Nullable
        Object read(JsonParser parser) {
            return plain.read(parser);
        }

        @Override
        public @Nullable Object toWire(T value, @Nullable String path) {
            return plain.toWire(value, path);
        }

        @Override
        T snapshot(T value, String name) {
            return plain.snapshot(value, name);
        }
    }
}

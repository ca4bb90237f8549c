package io.hwspring.cloud.core.internal.wire;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Takes the payload out of a reply.
 *
 * <p>Its place is a path of keys joined by slashes, empty for the whole body. A last key of {@code []} means the
 * first element of a list, and {@code |} separates places to try in turn. A last place of {@code ?} gives an
 * empty object where the others have none. A first key of {@code []} is for a reply that may come as a list of one.
 */
public final class Envelope {

    private static final Object MISSING = new Object();

    private final String place;
    private final @Nullable String successCode;

    public Envelope(String place) {
        this(place, null);
    }

    /** @param successCode the error code by which the service reports a success */
    public Envelope(String place, @Nullable String successCode) {
        this.place = place;
        this.successCode = successCode;
    }

    /**
     * The one value at this place.
     *
     * @throws NotFoundException if it is the first element of an empty list
     */
    public <T> T one(OperationResponse reply, Type<T> type) {
        return one(reply, type, false);
    }

    /** @param optional whether a reply without the value gives an empty one, as that of a dry run does */
    @SuppressWarnings("unchecked") // anything but a TypeMismatch is of the given type
    public <T> T one(OperationResponse reply, Type<T> type, boolean optional) {
        if (place.endsWith("[]")) {
            List<T> all = new Envelope(place.substring(0, Math.max(0, place.length() - 3))).all(reply, type, null);
            if (all.isEmpty()) {
                throw new NotFoundException("Nothing has this id or name", 404, null, null, reply.requestId());
            }
            return all.get(0);
        }
        Object value = find(reply, type, null);
        if (type instanceof DataType<?> data) {
            value = withOuterFields(data.schema(), withoutSuccessCode(data.schema(), value), reply);
            if ((optional || place.endsWith("|?")) && (value == null || value == MISSING)) {
                value = data.schema().create(data.schema().emptyValues());
            }
        } else if (value == null || (value == MISSING && (optional || reply.length() > 0))) {
            // Services leave out a collection that is empty.
            value = type instanceof ListType<?> ? List.of() : isMap(type) ? Map.of() : value;
        }
        if (value == null || value == MISSING || value instanceof TypeMismatch) {
            throw new IllegalStateException("The reply has no usable " + describe());
        }
        return (T) value;
    }

    private static boolean isMap(Type<?> type) {
        return type instanceof MapType<?> || type instanceof TagsType;
    }

    /**
     * The items at this place, which may be left out when there are none.
     *
     * @param rest receives the reply's other fields
     */
    @SuppressWarnings("unchecked") // anything but a TypeMismatch is of the given type
    public <T> List<T> all(OperationResponse reply, Type<T> item, @Nullable Map<String, @Nullable Object> rest) {
        if (reply.length() == 0 && reply.status() != 204) {
            throw new IllegalStateException("The reply is empty");
        }
        Type<?> element = item instanceof DataType<?> data ? new Item<>(data) : item;
        Object items = find(reply, Types.list(element), rest);
        if (items instanceof TypeMismatch) {
            throw new IllegalStateException("The reply has no usable " + describe());
        }
        if (items == null || items == MISSING) {
            return List.of();
        }
        return (List<T>) (item instanceof DataType<?> data ? withShared(data.schema(), (List<?>) items, reply) : items);
    }

    /** Gives each item the fields that stand once beside the list, such as the currency of a bill's records. */
    private static List<?> withShared(Schema<?> schema, List<?> items, OperationResponse reply) {
        List<?> filled = items;
        for (Field<?> field : schema.fields()) {
            Object value = field.place() == Field.Place.BESIDE
                    ? new Envelope(field.wireName()).find(reply, field.type(), null)
                    : null;
            if (value != null && value != MISSING && !(value instanceof TypeMismatch)) {
                filled = filled.stream()
                        .map(item -> item instanceof Data data && data.slots()[field.index()] == null
                                ? with(schema, data, field.index(), value)
                                : item)
                        .toList();
            }
        }
        return filled;
    }

    /** Error fields that report a success say nothing. */
    private @Nullable Object withoutSuccessCode(Schema<?> schema, @Nullable Object payload) {
        if (successCode == null
                || !(payload instanceof Data data)
                || !successCode.equals(data.extraValues().get("error_code"))) {
            return payload;
        }
        Map<String, @Nullable Object> extras = new LinkedHashMap<>(data.extraValues());
        extras.remove("error_code");
        extras.remove("error_msg");
        return with(
                schema, data, data.slots().length - 1, extras.isEmpty() ? null : Collections.unmodifiableMap(extras));
    }

    private static Data with(Schema<?> schema, Data data, int slot, @Nullable Object value) {
        @Nullable Object[] values = data.slots().clone();
        values[slot] = value;
        return schema.create(values);
    }

    private String describe() {
        return place.isEmpty() ? "body" : "'" + place + "'";
    }

    private @Nullable Object find(OperationResponse reply, Type<?> type, @Nullable Map<String, @Nullable Object> rest) {
        for (String path : place.split("\\|", -1)) {
            try (JsonParser parser = Json.parser(reply.buffer(), reply.length())) {
                if (parser.nextToken() == null) {
                    return MISSING;
                }
                Object value = path.isEmpty() ? type.read(parser) : descend(parser, path, type, rest);
                if (value != MISSING) {
                    return value;
                }
            }
        }
        return MISSING;
    }

    private static @Nullable Object descend(
            JsonParser parser, String path, Type<?> type, @Nullable Map<String, @Nullable Object> rest) {
        if (path.startsWith("[]/")) {
            boolean empty = parser.currentToken() == JsonToken.START_ARRAY && parser.nextToken() == JsonToken.END_ARRAY;
            return empty ? MISSING : descend(parser, path.substring(3), type, rest);
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            // Some services send a list bare where others wrap it.
            return type.read(parser);
        } else if (parser.currentToken() != JsonToken.START_OBJECT) {
            return TypeMismatch.at(parser);
        }
        int slash = path.indexOf('/');
        String key = slash < 0 ? path : path.substring(0, slash);
        Object value = MISSING;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            if (!name.equals(key)) {
                if (rest == null) {
                    parser.skipChildren();
                } else {
                    rest.put(name, Json.read(parser));
                }
            } else if (slash < 0) {
                value = type.read(parser);
            } else {
                Map<String, @Nullable Object> inner = new LinkedHashMap<>();
                value = descend(parser, path.substring(slash + 1), type, inner);
                if (rest != null) {
                    rest.put(name, inner);
                }
            }
        }
        return value;
    }

    /** Fills in the fields that come in headers or beside the envelope, and may be all that a reply has. */
    private static @Nullable Object withOuterFields(
            Schema<?> schema, @Nullable Object payload, OperationResponse reply) {
        @Nullable Object[] values = null;
        for (Field<?> field : schema.fields()) {
            Object value = null;
            if (field.place() == Field.Place.BESIDE) {
                value = new Envelope(field.wireName()).find(reply, field.type(), null);
            } else if (field.place() == Field.Place.HEADER) {
                value = field.type().fromTree(reply.header(field.wireName()));
            }
            if (value != null && value != MISSING && !(value instanceof TypeMismatch)) {
                if (values == null) {
                    values = payload instanceof Data data ? data.slots().clone() : schema.emptyValues();
                }
                values[field.index()] = value;
            }
        }
        if (values == null && payload == MISSING && reply.status() == 204) {
            values = schema.emptyValues();
        }
        return values == null ? payload : schema.create(values);
    }

    /** An item of a list reply. One that is no object is kept in the extras of an empty one, so the rest survive. */
    private static final class Item<T extends Data> extends Type<T> {

        private final DataType<T> type;

        Item(DataType<T> type) {
            this.type = type;
        }

        @Override
        @Nullable
        Object read(JsonParser parser) {
            boolean inList = parser.currentToken() == JsonToken.START_ARRAY
                    || parser.streamReadContext().inArray();
            Object value = type.read(parser);
            if (!(value instanceof TypeMismatch mismatch) || !inList) {
                return value;
            }
            @Nullable Object[] values = type.schema().emptyValues();
            values[values.length - 1] = Collections.singletonMap("value", mismatch.raw());
            return type.schema().create(values);
        }

        @Override
        public Object toWire(T value, @Nullable String path) {
            return type.toWire(value, path);
        }
    }
}

package io.hwspring.cloud.core.internal.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A list. A lone value is read as a list of one, and nulls in it are dropped. */
final class ListType<E> extends Type<List<E>> {

    private final Type<E> element;
    private final @Nullable String separator;

    ListType(Type<E> element, @Nullable String separator) {
        this.element = element;
        this.separator = separator;
    }

    @Override
    @Nullable
    Object read(JsonParser parser) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_ARRAY) {
            return readElements(parser);
        }
        if (token == JsonToken.VALUE_STRING) {
            String text = parser.getString();
            if (TypeMismatch.spellsNothing(text)) {
                return null;
            } else if (separator != null) {
                return readJoined(text, separator);
            }
        }
        Object only = element.read(parser);
        return only == null || only instanceof TypeMismatch ? only : List.of(only);
    }

    private Object readElements(JsonParser parser) {
        if (parser.nextToken() == JsonToken.END_ARRAY) {
            return List.of();
        }
        Object first = element.read(parser);
        if (parser.nextToken() == JsonToken.END_ARRAY && first != null && !(first instanceof TypeMismatch)) {
            return List.of(first);
        }
        List<Object> values = new ArrayList<>();
        boolean mismatch = keep(values, first);
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            mismatch |= keep(values, element.read(parser));
        }
        return mismatch
                ? new TypeMismatch(
                        values.stream().map(value -> raw(element, value)).toList())
                : List.copyOf(values);
    }

    private static boolean keep(List<Object> values, @Nullable Object value) {
        if (value != null) {
            values.add(value);
        }
        return value instanceof TypeMismatch;
    }

    /** Turns back what was read before its neighbour proved odd. */
    @SuppressWarnings("unchecked") // anything but a TypeMismatch is of the given type
    static <V> @Nullable Object raw(Type<V> type, Object value) {
        return value instanceof TypeMismatch mismatch ? mismatch.raw() : type.toWire((V) value, null);
    }

    private Object readJoined(String text, String separator) {
        List<String> parts = Arrays.stream(text.split(Pattern.quote(separator)))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        try (JsonParser parser = Json.parser(Json.text(parts))) {
            parser.nextToken();
            Object values = readElements(parser);
            return values instanceof TypeMismatch ? new TypeMismatch(text) : values;
        }
    }

    @Override
    public Object toWire(List<E> values, @Nullable String path) {
        List<@Nullable Object> wire = new ArrayList<>(values.size());
        for (E value : values) {
            String at = path == null ? null : path + "[" + wire.size() + "]";
            if (value == null || (path != null && path.endsWith("Ids") && Field.isBlank(value))) {
                throw new IllegalArgumentException(at + " must not be null or blank");
            }
            wire.add(element.toWire(value, at));
        }
        if (separator == null) {
            return wire;
        }
        StringJoiner joined = new StringJoiner(separator);
        for (Object part : wire) {
            if (path != null && String.valueOf(part).contains(separator)) {
                throw new IllegalArgumentException(
                        path + " is sent as one text, so its values must not contain '" + separator + "'");
            }
            joined.add(String.valueOf(part));
        }
        return joined.toString();
    }

    @Override
    List<E> snapshot(List<E> values, String name) {
        return values.stream().map(value -> checked(value, name)).toList();
    }

    E checked(@Nullable E value, String name) {
        if (value == null) {
            throw new IllegalArgumentException(name + " must not contain null");
        }
        return element.snapshot(value, name);
    }
}

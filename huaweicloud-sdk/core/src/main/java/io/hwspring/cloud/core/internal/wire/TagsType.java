package io.hwspring.cloud.core.internal.wire;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Tags, which are a map in Java whichever form they have on the wire. A tag without a value has an empty one. */
final class TagsType extends Type<Map<String, String>> {

    private static final MapType<String> MAP = new MapType<>(Types.STRING);

    /** {@code pairs}, {@code map}, or the separator of tags that are strings. */
    private final String form;

    private final @Nullable Type<List<String>> joined;

    TagsType(String form, @Nullable Type<List<String>> joined) {
        this.form = form;
        this.joined = joined;
    }

    @Override
    @Nullable
    Object read(JsonParser parser) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return MAP.read(parser);
        }
        List<?> raw = (List<?>) Objects.requireNonNull(Json.read(parser));
        if (raw.isEmpty()) {
            return Map.of();
        }
        Map<String, String> tags = new LinkedHashMap<>();
        for (Object tag : raw) {
            if (tag != null && !add(tags, tag)) {
                return new TypeMismatch(raw);
            }
        }
        return Collections.unmodifiableMap(tags);
    }

    /** False if it is no tag, or gives a key a second value, which a map would lose. */
    private boolean add(Map<String, String> tags, Object tag) {
        String key;
        String value;
        if (tag instanceof String text) {
            int at = text.indexOf(form.length() == 1 && text.contains(form) ? form : "=");
            key = at < 0 ? text : text.substring(0, at);
            value = at < 0 ? "" : text.substring(at + 1);
        } else {
            key = Trees.text(tag, "key");
            value = Objects.requireNonNullElse(Trees.text(tag, "value"), "");
        }
        return key != null && value.equals(Objects.requireNonNullElse(tags.putIfAbsent(key, value), value));
    }

    @Override
    public @Nullable Object toWire(Map<String, String> tags, @Nullable String path) {
        if (form.equals("map")) {
            return tags;
        }
        List<Object> wire = new ArrayList<>();
        tags.forEach((key, value) -> {
            if (form.equals("pairs")) {
                wire.add(new TreeMap<>(Map.of("key", key, "value", value)));
            } else if (path != null && key.contains(form)) {
                throw new IllegalArgumentException(
                        path + " is sent as key" + form + "value, so the key '" + key + "' must not contain " + form);
            } else {
                wire.add(value.isEmpty() && !form.equals("*") ? key : key + form + value);
            }
        });
        return joined == null
                ? wire
                : joined.toWire(wire.stream().map(Object::toString).toList(), path);
    }

    @Override
    Map<String, String> snapshot(Map<String, String> tags, String name) {
        return MAP.snapshot(tags, name);
    }
}

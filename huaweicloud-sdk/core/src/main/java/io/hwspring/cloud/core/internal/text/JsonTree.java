package io.hwspring.cloud.core.internal.text;

import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Types;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * The runtime's own small documents: errors, logins and look-ups. Whatever is absent, malformed or of another type
 * reads as missing. It spares the first call the start-up cost of a mapper.
 */
public final class JsonTree {

    private static final JsonTree MISSING = new JsonTree(null, Map.of(), List.of());

    private final @Nullable String text;
    private final Map<String, JsonTree> fields;
    private final List<JsonTree> items;

    private JsonTree(@Nullable String text, Map<String, JsonTree> fields, List<JsonTree> items) {
        this.text = text;
        this.fields = fields;
        this.items = items;
    }

    public static JsonTree parse(byte[] json, int length) {
        return parse(json, length, null);
    }

    /** @param wanted the top-level fields to keep; null for all */
    public static JsonTree parse(byte[] json, int length, @Nullable Set<String> wanted) {
        try (JsonParser parser = Json.parser(json, length)) {
            return read(parser, parser.nextToken(), wanted);
        } catch (JacksonException e) {
            return MISSING;
        }
    }

    private static JsonTree read(JsonParser parser, @Nullable JsonToken token, @Nullable Set<String> wanted) {
        if (token == JsonToken.START_OBJECT) {
            Map<String, JsonTree> fields = new LinkedHashMap<>();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                JsonToken value = parser.nextToken();
                if (wanted == null || wanted.contains(name)) {
                    fields.put(name, read(parser, value, null));
                } else {
                    parser.skipChildren();
                }
            }
            return new JsonTree(null, fields, List.of());
        }
        if (token == JsonToken.START_ARRAY) {
            List<JsonTree> items = new ArrayList<>();
            for (JsonToken item = parser.nextToken(); item != JsonToken.END_ARRAY; item = parser.nextToken()) {
                items.add(read(parser, item, null));
            }
            return new JsonTree(null, Map.of(), items);
        }
        return token == null || token == JsonToken.VALUE_NULL
                ? MISSING
                : new JsonTree(parser.getString(), Map.of(), List.of());
    }

    public JsonTree get(String name) {
        return fields.getOrDefault(name, MISSING);
    }

    /** The text of the first of these fields that has any. */
    public @Nullable String firstText(String... names) {
        for (String name : names) {
            String found = get(name).text();
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** A string, number or boolean as text; null for a blank. */
    public @Nullable String text() {
        return text == null || text.isBlank() ? null : text;
    }

    public String textOr(String fallback) {
        return Objects.requireNonNullElse(text(), fallback);
    }

    /** UTC if it has no zone. */
    public @Nullable Instant instant() {
        return Types.TIMESTAMP.fromTree(text);
    }

    public Map<String, JsonTree> fields() {
        return fields;
    }

    public List<JsonTree> items() {
        return items;
    }
}

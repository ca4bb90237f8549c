package io.hwspring.cloud.core.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * The runtime's own small documents: errors, logins and look-ups. Whatever is absent, malformed or of another type
 * reads as missing. It spares the first call the start-up cost of a mapper.
 */
public final class JsonTree {

    private static final JsonFactory FACTORY = new JsonFactory();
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
        try (JsonParser parser = parser(json, length)) {
            return read(parser, parser.nextToken(), wanted);
        } catch (JacksonException e) {
            return MISSING;
        }
    }

    static JsonParser parser(byte[] json, int length) {
        return FACTORY.createParser(ObjectReadContext.empty(), json, 0, length);
    }

    static JsonGenerator generator(OutputStream out) {
        return FACTORY.createGenerator(ObjectWriteContext.empty(), out);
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

    /** Writes maps, lists, integers and strings. */
    public static byte[] write(Map<String, ?> document) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = generator(bytes)) {
            write(out, document);
        }
        return bytes.toByteArray();
    }

    private static void write(JsonGenerator out, Object value) {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            map.forEach((name, field) -> write(out.writeName(name.toString()), field));
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            list.forEach(item -> write(out, item));
            out.writeEndArray();
        } else if (value instanceof Long number) {
            out.writeNumber(number);
        } else {
            out.writeString(value.toString());
        }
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

    /** An ISO time, which is UTC if it has no zone. */
    public @Nullable Instant instant() {
        String time = textOr("");
        try {
            boolean zoned = time.endsWith("Z") || time.lastIndexOf('+') > 10 || time.lastIndexOf('-') > 10;
            return OffsetDateTime.parse(zoned ? time : time + 'Z').toInstant();
        } catch (DateTimeException e) {
            return null;
        }
    }

    public Map<String, JsonTree> fields() {
        return fields;
    }

    public List<JsonTree> items() {
        return items;
    }
}

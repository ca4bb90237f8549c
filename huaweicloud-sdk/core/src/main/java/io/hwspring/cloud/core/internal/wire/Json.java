package io.hwspring.cloud.core.internal.wire;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** Our own parser and generator settings, and JSON as plain maps, lists and scalars. */
public final class Json {

    /** Deeper JSON is refused. The deepest published shape has under 15 levels. */
    public static final int MAX_DEPTH = 100;

    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    // The limit on a reply's size already bounds its strings.
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private Json() {}

    public static JsonParser parser(byte[] bytes, int length) {
        return FACTORY.createParser(ObjectReadContext.empty(), bytes, 0, length);
    }

    public static JsonGenerator generator(OutputStream out) {
        return FACTORY.createGenerator(ObjectWriteContext.empty(), out);
    }

    static JsonParser parser(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return parser(bytes, bytes.length);
    }

    public static @Nullable Object parse(String text) {
        try (JsonParser parser = parser(text)) {
            parser.nextToken();
            return read(parser);
        }
    }

    /** The members of a JSON object. Anything else, malformed text included, has none. */
    public static Map<String, @Nullable Object> fields(byte[] json, int length) {
        return fields(json, length, name -> true);
    }

    /** As {@link #fields(byte[], int)}, skipping those that are not wanted. */
    public static Map<String, @Nullable Object> fields(byte[] json, int length, Predicate<String> wanted) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        try (JsonParser parser = parser(json, length)) {
            boolean object = parser.nextToken() == JsonToken.START_OBJECT;
            for (String name = object ? parser.nextName() : null; name != null; name = parser.nextName()) {
                parser.nextToken();
                if (wanted.test(name)) {
                    fields.put(name, read(parser));
                } else {
                    parser.skipChildren();
                }
            }
        } catch (JacksonException e) {
            fields.clear();
        }
        return fields;
    }

    /** The value at the parser's current token, unmodifiable. Fractions are {@link BigDecimal}s. */
    public static @Nullable Object read(JsonParser parser) {
        JsonToken token = parser.currentToken();
        if (token == null) {
            return null;
        }
        return switch (token) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> map = new LinkedHashMap<>();
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    parser.nextToken();
                    map.put(name, read(parser));
                }
                yield Collections.unmodifiableMap(map);
            }
            case START_ARRAY -> {
                List<@Nullable Object> list = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    list.add(read(parser));
                }
                yield Collections.unmodifiableList(list);
            }
            case VALUE_STRING -> parser.getString();
            case VALUE_NUMBER_INT -> parser.getNumberValue();
            case VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
            case VALUE_TRUE -> Boolean.TRUE;
            case VALUE_FALSE -> Boolean.FALSE;
            default -> null;
        };
    }

    static void skipRestOfObject(JsonParser parser) {
        while (parser.nextName() != null) {
            parser.nextToken();
            parser.skipChildren();
        }
    }

    public static byte[] bytes(@Nullable Object tree) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(256);
        try (JsonGenerator generator = generator(out)) {
            write(generator, tree);
        }
        return out.toByteArray();
    }

    public static String text(@Nullable Object tree) {
        return new String(bytes(tree), StandardCharsets.UTF_8);
    }

    private static void write(JsonGenerator generator, @Nullable Object tree) {
        if (tree == null) {
            generator.writeNull();
        } else if (tree instanceof Map<?, ?> map) {
            generator.writeStartObject();
            map.forEach((name, value) -> {
                generator.writeName(String.valueOf(name));
                write(generator, value);
            });
            generator.writeEndObject();
        } else if (tree instanceof List<?> list) {
            generator.writeStartArray();
            list.forEach(element -> write(generator, element));
            generator.writeEndArray();
        } else if (tree instanceof Boolean flag) {
            generator.writeBoolean(flag);
        } else if (tree instanceof Number number) {
            generator.writeNumber(Numbers.text(number));
        } else {
            generator.writeString(tree.toString());
        }
    }
}

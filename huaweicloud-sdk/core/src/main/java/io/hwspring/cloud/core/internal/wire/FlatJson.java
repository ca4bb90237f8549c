package io.hwspring.cloud.core.internal.wire;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A JSON object as properties, with names such as {@code pool.hosts[0]}. Numbers keep the text they were written in. */
public final class FlatJson {

    private FlatJson() {}

    /** Null unless the whole text is one JSON object. A null is left out, and an empty array is an empty text. */
    public static @Nullable Map<String, String> members(String text) {
        try (JsonParser parser = Json.parser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return null;
            }
            Map<String, String> members = new LinkedHashMap<>();
            add(parser, "", members);
            return parser.nextToken() == null ? members : null;
        } catch (JacksonException e) {
            return null;
        }
    }

    private static void add(JsonParser parser, String path, Map<String, String> members) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                add(parser, path.isEmpty() || name.startsWith("[") ? path + name : path + '.' + name, members);
            }
        } else if (token == JsonToken.START_ARRAY) {
            int index = 0;
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                add(parser, path + '[' + index++ + ']', members);
            }
            if (index == 0) {
                members.put(path, "");
            }
        } else if (token != JsonToken.VALUE_NULL) {
            members.put(path, parser.getString());
        }
    }
}

package io.hwspring.cloud.core.internal.wire;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A generated data class. Its schema is found on first use, so that a class is loaded only when it is met. */
public final class DataType<T extends Data> extends Type<T> {

    private final Supplier<? extends DataBuilder<T>> builder;
    private volatile @Nullable Schema<T> schema;

    DataType(Supplier<? extends DataBuilder<T>> builder) {
        this.builder = builder;
    }

    Schema<T> schema() {
        Schema<T> known = schema;
        if (known == null) {
            known = builder.get().schema();
            schema = known;
        }
        return known;
    }

    @Override
    @Nullable
    Object read(JsonParser parser) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return schema().read(parser);
        }
        TypeMismatch mismatch = TypeMismatch.at(parser);
        if (mismatch == null || List.of().equals(mismatch.raw())) {
            return null;
        }
        Object value = reinterpret(mismatch.raw());
        return value == null ? mismatch : value;
    }

    /** An object also arrives as a list of one, as JSON inside a string, and as its bare id. */
    private @Nullable T reinterpret(@Nullable Object raw) {
        String json;
        if (raw instanceof List<?> list && list.size() == 1 && list.get(0) instanceof Map<?, ?> only) {
            json = Json.text(only);
        } else if (raw instanceof String text && text.stripLeading().startsWith("{")) {
            json = text;
        } else if (raw instanceof String && schema().shorthand() != null) {
            json = Json.text(Collections.singletonMap(schema().shorthand(), raw));
        } else {
            return null;
        }
        try (JsonParser parser = Json.parser(json)) {
            parser.nextToken();
            T value = schema().read(parser);
            return parser.nextToken() == null ? value : null;
        } catch (JacksonException e) {
            return null;
        }
    }

    @Override
    public Object toWire(T value, @Nullable String path) {
        return schema().toWire(value, path);
    }
}

package io.hwspring.cloud.core.internal.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A call's request object and plain arguments, checked and sorted by where they travel. */
public final class Input {

    private final String operation;
    private final boolean allInQuery;
    private final Map<String, @Nullable Object> body = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> beside = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> query = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> headers = new LinkedHashMap<>();
    private boolean declaresBody;

    /** @param operation begins every error message */
    public Input(String operation, boolean allInQuery) {
        this.operation = operation;
        this.allInQuery = allInQuery;
    }

    public void add(String name, @Nullable Data data) {
        if (data == null) {
            throw new IllegalArgumentException(operation + ": " + name + " must not be null");
        }
        Schema<?> schema = data.schema();
        schema.forEachSet(data, operation + ": " + name, this::place);
        boolean hasBody = !allInQuery && schema.fields().stream().anyMatch(field -> field.place() == Field.Place.BODY);
        declaresBody |= hasBody;
        Schema.addExtras(data, hasBody || declaresBody ? body : query);
    }

    public <T> void add(Field<T> argument, @Nullable T value) {
        String path = operation + ": " + argument.name();
        if (value == null) {
            throw new IllegalArgumentException(path + " must not be null");
        }
        // An empty selection in a query selects everything, and so can an empty list of ids or keys.
        boolean inQuery = allInQuery || argument.place() == Field.Place.QUERY;
        boolean selects =
                inQuery || argument.name().endsWith("Ids") || argument.name().equals("keys");
        if (selects && (Field.isBlank(value) || List.of().equals(value))) {
            throw new IllegalArgumentException(path + " must not be empty");
        }
        declaresBody |= !allInQuery && argument.place() == Field.Place.BODY;
        place(argument, argument.toWire(argument.type().snapshot(value, path), path));
    }

    private void place(Field<?> field, @Nullable Object value) {
        Map<String, @Nullable Object> target = switch (field.place()) {
            case BODY -> allInQuery ? query : body;
            case BESIDE -> beside;
            case QUERY -> query;
            case HEADER -> headers;
        };
        target.put(field.wireName(), value);
    }

    /** Whether anything given could have gone into the body, even if none of it is set. */
    public boolean declaresBody() {
        return declaresBody;
    }

    public Map<String, @Nullable Object> body() {
        return body;
    }

    public Map<String, @Nullable Object> beside() {
        return beside;
    }

    public Map<String, @Nullable Object> query() {
        return query;
    }

    public Map<String, @Nullable Object> headers() {
        return headers;
    }

    /** A scalar as it is written in a query or header. */
    public static String text(Object scalar) {
        return scalar instanceof String text ? text : Json.text(scalar);
    }
}

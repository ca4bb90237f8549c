package io.hwspring.cloud.core.internal.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.util.Named;

/**
 * The fields of one data class. An object's values are an array with a slot for each field, and a last one for its
 * extras.
 */
public final class Schema<T extends Data> {

    private final String name;
    private final Function<@Nullable Object[], T> constructor;
    private final List<Field<?>> fields = new ArrayList<>();
    private volatile @Nullable Names names;

    public Schema(String name, Function<@Nullable Object[], T> constructor) {
        this.name = name;
        this.constructor = constructor;
    }

    public <V> Field<V> field(String javaName, String wireName, Type<V> type) {
        Field<V> field = new Field<>(fields.size(), javaName, wireName, type);
        fields.add(field);
        return field;
    }

    String name() {
        return name;
    }

    List<Field<?>> fields() {
        return fields;
    }

    @Nullable
    Object[] emptyValues() {
        return new Object[fields.size() + 1];
    }

    T create(@Nullable Object[] values) {
        return constructor.apply(values);
    }

    /** The wire name of the field that a bare string stands for. */
    @Nullable
    String shorthand() {
        String id = null;
        for (Field<?> field : fields) {
            if (field.isShorthand()) {
                return field.wireName();
            } else if (field.name().equals("id")) {
                id = field.wireName();
            }
        }
        return id;
    }

    /** Reads the object that starts at the current token. This loop is nearly all the cost of a large reply. */
    T read(JsonParser parser) {
        Names known = names();
        @Nullable Object[] values = emptyValues();
        Map<String, @Nullable Object> extras = null;
        for (int match = known.next(parser, Names.START);
                match != PropertyNameMatcher.MATCH_END_OBJECT;
                match = known.next(parser, match)) {
            String key = parser.currentName();
            parser.nextToken();
            Object raw;
            if (match >= 0) {
                Field<?> field = known.fields[match];
                if (field.objectForm() != null && parser.isExpectedStartObjectToken()) {
                    field = field.objectForm();
                }
                Object value = field.type().read(parser);
                if (value instanceof TypeMismatch mismatch) {
                    raw = mismatch.raw();
                } else {
                    // An alias only fills in for the field's own name.
                    if (value != null && (values[field.index()] == null || key.equals(field.wireName()))) {
                        values[field.index()] = value;
                    }
                    continue;
                }
            } else if (match == PropertyNameMatcher.MATCH_UNKNOWN_NAME) {
                raw = Json.read(parser);
            } else {
                throw new IllegalStateException("The JSON ends inside a " + name);
            }
            if (extras == null) {
                extras = new LinkedHashMap<>();
            }
            extras.put(key, raw);
        }
        if (extras != null) {
            values[fields.size()] = Collections.unmodifiableMap(extras);
        }
        return create(values);
    }

    Map<String, @Nullable Object> toWire(Data data, @Nullable String path) {
        Map<String, @Nullable Object> wire = new LinkedHashMap<>();
        forEachSet(data, path, (field, value) -> wire.put(field.wireName(), value));
        addExtras(data, wire);
        return wire;
    }

    /** Gives the wire form of each field that is set, and refuses the object if a required one is not. */
    void forEachSet(Data data, @Nullable String path, BiConsumer<Field<?>, @Nullable Object> action) {
        for (Field<?> field : fields) {
            Object value = data.slots()[field.index()];
            if (value != null) {
                if (path != null
                        && field.objectForm() != null
                        && data.slots()[field.objectForm().index()] != null) {
                    throw new IllegalArgumentException(path + " can have " + field.name() + " or "
                            + field.objectForm().name() + ", but not both");
                }
                action.accept(field, field.toWire(value, path == null ? null : path + "." + field.name()));
            } else if (field.isRequired() && path != null && !data.extraValues().containsKey(field.wireName())) {
                throw new IllegalArgumentException(path + "." + field.name() + " is required");
            }
        }
    }

    static void addExtras(Data data, Map<String, @Nullable Object> wire) {
        data.extraValues()
                .forEach((key, value) ->
                        wire.put(key, wire.containsKey(key) ? Trees.merge(value, wire.get(key)) : value));
    }

    private Names names() {
        Names known = names;
        if (known == null) {
            known = new Names(fields);
            names = known;
        }
        return known;
    }

    /** Matches a name's bytes to its field without making a string. */
    private static final class Names {

        static final int START = -1;

        private final PropertyNameMatcher matcher;
        private final SerializedString[] spellings;
        /** For the start and then each name, the name that followed it last time. A guess, so races do no harm. */
        private final int[] successors;

        private final Field<?>[] fields;

        Names(List<Field<?>> all) {
            Map<String, Field<?>> byName = new LinkedHashMap<>();
            for (Field<?> field : all) {
                if (field.place() != Field.Place.HEADER && !field.isObjectForm()) {
                    byName.put(field.wireName(), field);
                    for (String alias : field.aliases()) {
                        byName.putIfAbsent(alias, field);
                    }
                }
            }
            List<Named> names = new ArrayList<>();
            for (String name : byName.keySet()) {
                names.add(Named.fromString(name));
            }
            matcher = Json.FACTORY.constructNameMatcher(names, false);
            fields = byName.values().toArray(new Field<?>[0]);
            spellings = new SerializedString[fields.length];
            for (int i = 0; i < spellings.length; i++) {
                spellings[i] = new SerializedString(names.get(i).getName());
            }
            successors = new int[fields.length + 1];
            Arrays.fill(successors, -1);
        }

        /** A server keeps its fields in one order, and comparing with the expected name is quicker than a look-up. */
        int next(JsonParser parser, int previous) {
            if (previous == PropertyNameMatcher.MATCH_UNKNOWN_NAME) {
                return parser.nextNameMatch(matcher);
            }
            int slot = previous + 1;
            int expected = successors[slot];
            int match;
            if (expected < 0) {
                match = parser.nextNameMatch(matcher);
            } else if (parser.nextName(spellings[expected])) {
                return expected;
            } else {
                match = parser.currentNameMatch(matcher);
            }
            if (match >= 0) {
                successors[slot] = match;
            }
            return match;
        }
    }
}

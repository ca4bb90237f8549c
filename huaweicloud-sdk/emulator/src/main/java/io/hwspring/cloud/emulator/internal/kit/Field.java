package io.hwspring.cloud.emulator.internal.kit;

import java.util.Set;

/** A request field and its type, in the notation of {@link Obj#take}. */
record Field(String name, String type) {
    private static final Set<String> TYPES = Set.of("int", "long", "number", "bool", "obj", "objs", "strings", "any");

    static Field parse(String specification) {
        int equals = specification.indexOf('=');
        if (equals > 0) {
            return new Field(specification.substring(0, equals), specification.substring(equals));
        }
        // Names such as "router:external" hold a colon of their own.
        int colon = specification.lastIndexOf(':');
        String suffix = specification.substring(colon + 1);
        return colon > 0 && TYPES.contains(suffix)
                ? new Field(specification.substring(0, colon), suffix)
                : new Field(specification, "string");
    }

    Object read(Obj source) {
        return switch (type) {
            case "string" -> source.str(name);
            case "int" -> source.integer(name);
            case "long" -> source.longValue(name);
            case "number" -> source.decimal(name);
            case "bool" -> source.bool(name);
            case "obj" -> source.obj(name);
            case "objs" -> source.objs(name);
            case "strings" -> source.strings(name);
            case "any" -> source.required(name);
            default -> source.oneOf(name, type.substring(1).split("\\|"));
        };
    }
}

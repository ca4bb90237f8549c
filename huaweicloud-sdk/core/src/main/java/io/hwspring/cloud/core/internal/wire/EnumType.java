package io.hwspring.cloud.core.internal.wire;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/** An open enum, which travels as its text or number. */
final class EnumType<W, T extends OpenEnum> extends Type<T> {

    private final Type<W> wire;
    private final Function<W, T> of;

    EnumType(Type<W> wire, Function<W, T> of) {
        this.wire = wire;
        this.of = of;
    }

    @Override
    @SuppressWarnings("unchecked") // anything but a TypeMismatch is of the wire type
    @Nullable
    Object read(JsonParser parser) {
        Object value = wire.read(parser);
        if (value == null || "".equals(value)) {
            return null;
        }
        return value instanceof TypeMismatch ? value : of.apply((W) value);
    }

    @Override
    public Object toWire(T value, @Nullable String path) {
        return value.wireValue();
    }
}

package io.hwspring.cloud.core.internal.wire;

import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Bytes, which travel as Base64 or as hex digits. */
final class BytesType extends Type<byte[]> {

    private final @Nullable HexFormat hex;

    /** @param hex null for Base64; digits are read in either case */
    BytesType(@Nullable HexFormat hex) {
        this.hex = hex;
    }

    @Override
    @Nullable
    Object read(JsonParser parser) {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return null;
        } else if (parser.currentToken() != JsonToken.VALUE_STRING) {
            return TypeMismatch.at(parser);
        }
        String text = parser.getString().strip().replace("\r", "").replace("\n", "");
        if (text.isEmpty()) {
            return null;
        }
        try {
            return hex != null ? hex.parseHex(text) : Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            return TypeMismatch.at(parser);
        }
    }

    @Override
    public Object toWire(byte[] value, @Nullable String path) {
        return hex != null ? hex.formatHex(value) : Base64.getEncoder().encodeToString(value);
    }

    @Override
    byte[] snapshot(byte[] value, String name) {
        return value.clone();
    }
}

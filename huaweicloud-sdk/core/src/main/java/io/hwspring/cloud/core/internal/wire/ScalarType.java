package io.hwspring.cloud.core.internal.wire;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Text, booleans and numbers, each read from whichever of the three the cloud chose to send. */
final class ScalarType<T> extends Type<T> {

    enum Kind {
        STRING,
        JSON_TEXT,
        BOOLEAN,
        INTEGER,
        LONG,
        DOUBLE,
        DECIMAL,
        DOCUMENT
    }

    private final Kind kind;

    ScalarType(Kind kind) {
        this.kind = kind;
    }

    @Override
    @Nullable
    Object read(JsonParser parser) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_NULL) {
            return null;
        } else if (kind == Kind.DOCUMENT) {
            return Json.read(parser);
        } else if (token.isStructStart()) {
            return kind == Kind.JSON_TEXT ? Json.text(Json.read(parser)) : TypeMismatch.at(parser);
        }
        Object value = switch (kind) {
            case BOOLEAN -> token.isBoolean() ? Boolean.valueOf(parser.getBooleanValue()) : flag(parser);
            case INTEGER -> integer(parser);
            case LONG -> whole(parser);
            case DOUBLE -> fraction(parser);
            case DECIMAL -> Numbers.decimal(parser.getString());
            default -> parser.getString();
        };
        return value == null ? TypeMismatch.at(parser) : value;
    }

    private static @Nullable Boolean flag(JsonParser parser) {
        return switch (parser.getString().strip().toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes", "on", "y" -> Boolean.TRUE;
            case "false", "0", "no", "off", "n" -> Boolean.FALSE;
            default -> null;
        };
    }

    private static @Nullable Integer integer(JsonParser parser) {
        if (parser.isExpectedNumberIntToken() && parser.getNumberType() == JsonParser.NumberType.INT) {
            return parser.getIntValue();
        }
        int digits = parser.hasToken(JsonToken.VALUE_STRING) ? fewDigits(parser) : -1;
        if (digits >= 0) {
            return digits;
        }
        Long whole = whole(parser);
        return whole != null && whole == whole.intValue() ? Integer.valueOf(whole.intValue()) : null;
    }

    /** The value of text that is one to nine digits, as sizes and counts often come; otherwise -1. */
    private static int fewDigits(JsonParser parser) {
        int length = parser.getStringLength();
        if (length == 0 || length > 9) {
            return -1;
        }
        char[] text = parser.getStringCharacters();
        int start = parser.getStringOffset();
        int value = 0;
        for (int i = start; i < start + length; i++) {
            if (text[i] < '0' || text[i] > '9') {
                return -1;
            }
            value = value * 10 + text[i] - '0';
        }
        return value;
    }

    static @Nullable Long whole(JsonParser parser) {
        if (parser.isExpectedNumberIntToken() && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return parser.getLongValue();
        }
        return Numbers.whole(parser.getString());
    }

    private static @Nullable Double fraction(JsonParser parser) {
        BigDecimal number = Numbers.decimal(parser.getString());
        return number != null && Double.isFinite(number.doubleValue()) ? Double.valueOf(number.doubleValue()) : null;
    }

    @Override
    public Object toWire(T value, @Nullable String path) {
        return path != null && value instanceof Number number ? Numbers.finite(number, path) : value;
    }

    @Override
    @SuppressWarnings("unchecked") // a document's type is Object
    T snapshot(T value, String name) {
        return kind == Kind.DOCUMENT ? (T) Objects.requireNonNull(Trees.of(value, name)) : value;
    }
}

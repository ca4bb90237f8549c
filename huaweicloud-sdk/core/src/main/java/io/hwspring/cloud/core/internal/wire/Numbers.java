package io.hwspring.cloud.core.internal.wire;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Numbers that arrive as text. */
final class Numbers {

    /** Bounds the work that an absurd number can cause. */
    private static final int MAX_DIGITS = 400;

    private Numbers() {}

    static @Nullable BigDecimal decimal(String text) {
        if (text.isEmpty() || text.length() > MAX_DIGITS) {
            return null;
        }
        try {
            BigDecimal number = new BigDecimal(text.strip());
            return Math.abs((long) number.scale()) > 4 * MAX_DIGITS ? null : number;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** Null unless the text is a whole number that fits a long; {@code 40.0} is one. */
    static @Nullable Long whole(String text) {
        BigDecimal number = decimal(text);
        try {
            return number == null ? null : number.longValueExact();
        } catch (ArithmeticException e) {
            return null;
        }
    }

    static Number finite(Number number, String name) {
        if ((number instanceof Double || number instanceof Float) && !Double.isFinite(number.doubleValue())) {
            throw new IllegalArgumentException(name + " is " + number + ", which JSON cannot hold");
        }
        return number;
    }

    static String text(Number number) {
        return number instanceof BigDecimal decimal && Math.abs((long) decimal.scale()) <= MAX_DIGITS
                ? decimal.toPlainString()
                : number.toString();
    }
}

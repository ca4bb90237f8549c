package io.hwspring.cloud.core.internal.wire;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/** A value that does not fit its field's type, on its way to {@code extras()}. */
record TypeMismatch(@Nullable Object raw) {

    /** Takes the parser's current value. Text that only spells "nothing" is no value at all, and gives null. */
    static @Nullable TypeMismatch at(JsonParser parser) {
        Object raw = Json.read(parser);
        return raw == null || (raw instanceof String text && spellsNothing(text)) ? null : new TypeMismatch(raw);
    }

    static boolean spellsNothing(String text) {
        return text.isBlank() || text.equals("None") || text.equals("null");
    }
}

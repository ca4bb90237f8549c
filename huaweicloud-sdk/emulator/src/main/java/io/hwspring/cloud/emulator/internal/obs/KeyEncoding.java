package io.hwspring.cloud.emulator.internal.obs;

import org.jspecify.annotations.Nullable;

/** Whether a reply's keys are percent-encoded, as {@code encoding-type=url} asks. */
record KeyEncoding(boolean url) {
    static KeyEncoding of(ObsRequest request) {
        String type = request.query("encoding-type");
        if (type != null && !type.equals("url")) {
            throw ObsError.invalid("encoding-type must be url");
        }
        return new KeyEncoding(type != null);
    }

    /** A reply's root, which says how its keys are written. */
    Xml result(String name) {
        return new Xml(name).add("EncodingType", url ? "url" : null);
    }

    @Nullable
    String write(@Nullable String key) {
        return url && key != null ? WireText.encode(key) : key;
    }
}

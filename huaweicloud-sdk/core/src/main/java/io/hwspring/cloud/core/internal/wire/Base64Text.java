package io.hwspring.cloud.core.internal.wire;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Text that the cloud takes in Base64. */
public final class Base64Text {

    private Base64Text() {}

    public static @Nullable String encode(@Nullable String text) {
        return text == null ? null : Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Line breaks are allowed, since the {@code base64} command writes them. */
    static boolean isValid(String text) {
        try {
            Base64.getDecoder().decode(text.strip().replace("\r", "").replace("\n", ""));
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}

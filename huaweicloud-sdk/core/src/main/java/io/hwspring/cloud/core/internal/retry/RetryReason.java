package io.hwspring.cloud.core.internal.retry;

import io.hwspring.cloud.core.internal.service.ErrorKind;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why a call is tried again. */
public enum RetryReason {
    THROTTLED,
    BUSY,
    NOT_YET,
    SERVER,
    TRANSPORT,
    CREDENTIALS,
    CLOCK;

    /** Null if another attempt is useless, or could do the work twice. */
    public static @Nullable RetryReason of(ErrorKind kind, boolean repeatable) {
        return switch (kind) {
            case THROTTLED -> THROTTLED;
            case BUSY -> BUSY;
            case NOT_YET -> NOT_YET;
            case SERVER_FAULT -> repeatable ? SERVER : null;
            default -> null;
        };
    }

    /** The value of the metrics' {@code reason} tag. */
    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package io.hwspring.cloud.core.internal.http;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Why an exchange brought no reply, in words that name the setting to look at. */
public final class NoReplyException extends IOException {

    private static final long serialVersionUID = 1L;

    /** What the failure means for another attempt. */
    public enum Kind {
        PASSING,
        LASTING,
        OUT_OF_TIME
    }

    private final Kind kind;

    NoReplyException(String message, Kind kind, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}

package io.hwspring.cloud.core.internal.http;

import java.io.IOException;
import java.net.UnknownHostException;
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
    private final boolean hostUnknown;

    NoReplyException(String message, Kind kind, @Nullable Throwable cause) {
        this(message, kind, cause, cause instanceof UnknownHostException);
    }

    NoReplyException(String message, Kind kind, @Nullable Throwable cause, boolean hostUnknown) {
        super(message, cause);
        this.kind = kind;
        this.hostUnknown = hostUnknown;
    }

    /** Whether the host's name did not resolve, or a proxy would not connect to it. Nothing was sent then. */
    public boolean isHostUnknown() {
        return hostUnknown;
    }

    public Kind kind() {
        return kind;
    }
}

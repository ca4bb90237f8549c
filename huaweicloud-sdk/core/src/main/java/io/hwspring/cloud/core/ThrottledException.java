package io.hwspring.cloud.core;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cloud was still limiting the rate of calls when the retries ran out. */
public final class ThrottledException extends ServiceException {

    private static final long serialVersionUID = 1L;

    /** A plain 429, for tests. */
    public ThrottledException(String message) {
        this(message, 429, null, null, null);
    }

    public ThrottledException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId) {
        super(message, status, errorCode, errorMessage, requestId);
    }

    public ThrottledException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId,
            Map<String, String> details) {
        super(message, status, errorCode, errorMessage, requestId, details);
    }
}

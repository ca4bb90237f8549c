package io.hwspring.cloud.core;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resource is in use, or in a state that does not allow this. */
public final class ConflictException extends ServiceException {

    private static final long serialVersionUID = 1L;

    /** A plain 409, for tests. */
    public ConflictException(String message) {
        this(message, 409, null, null, null);
    }

    public ConflictException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId) {
        super(message, status, errorCode, errorMessage, requestId);
    }

    public ConflictException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId,
            Map<String, String> details) {
        super(message, status, errorCode, errorMessage, requestId, details);
    }
}

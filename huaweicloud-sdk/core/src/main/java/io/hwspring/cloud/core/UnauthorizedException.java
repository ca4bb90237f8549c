package io.hwspring.cloud.core;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cloud refused the credentials. */
public final class UnauthorizedException extends ServiceException {

    private static final long serialVersionUID = 1L;

    /** A plain 401, for tests. */
    public UnauthorizedException(String message) {
        this(message, 401, null, null, null);
    }

    public UnauthorizedException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId) {
        super(message, status, errorCode, errorMessage, requestId);
    }

    public UnauthorizedException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId,
            Map<String, String> details) {
        super(message, status, errorCode, errorMessage, requestId, details);
    }
}

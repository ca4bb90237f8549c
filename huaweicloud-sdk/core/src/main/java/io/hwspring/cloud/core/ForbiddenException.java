package io.hwspring.cloud.core;

import org.jspecify.annotations.Nullable;

/** The cloud knows the caller, who may not do this. */
public final class ForbiddenException extends ServiceException {

    private static final long serialVersionUID = 1L;

    /** A plain 403, for tests. */
    public ForbiddenException(String message) {
        this(message, 403, null, null, null);
    }

    public ForbiddenException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId) {
        super(message, status, errorCode, errorMessage, requestId);
    }
}

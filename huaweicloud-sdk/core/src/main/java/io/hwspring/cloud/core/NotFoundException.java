package io.hwspring.cloud.core;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resource does not exist. A path that the gateway does not know is a plain {@link ServiceException}. */
public final class NotFoundException extends ServiceException {

    private static final long serialVersionUID = 1L;

    /** A plain 404, for tests. */
    public NotFoundException(String message) {
        this(message, 404, null, null, null);
    }

    public NotFoundException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId) {
        super(message, status, errorCode, errorMessage, requestId);
    }

    public NotFoundException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId,
            Map<String, String> details) {
        super(message, status, errorCode, errorMessage, requestId, details);
    }
}

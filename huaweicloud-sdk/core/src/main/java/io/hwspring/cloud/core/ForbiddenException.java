package io.hwspring.cloud.core;

import java.util.Map;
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

    public ForbiddenException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId,
            Map<String, String> details) {
        super(message, status, errorCode, errorMessage, requestId, details);
    }

    /** Why the cloud refused, in the form that STS's {@code decode-authorization-message} reads; null if it did not say. */
    public @Nullable String encodedAuthorizationMessage() {
        return details().get("encoded_authorization_message");
    }
}

package io.hwspring.cloud.emulator.internal.kit;

import org.jspecify.annotations.Nullable;

/** A refusal. It is rendered in the error layout of the path that was called. */
public final class ApiError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final @Nullable String code;

    /** Without a code, the service's general one is used. */
    public ApiError(int status, @Nullable String code, String message) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
    }

    public static ApiError badRequest(String message) {
        return new ApiError(400, null, message);
    }

    public static ApiError badRequest(String code, String message) {
        return new ApiError(400, code, message);
    }

    public static ApiError forbidden(String code, String message) {
        return new ApiError(403, code, message);
    }

    public static ApiError notFound(String message) {
        return new ApiError(404, null, message);
    }

    public static ApiError notFound(String code, String message) {
        return new ApiError(404, code, message);
    }

    public static ApiError conflict(String message) {
        return new ApiError(409, null, message);
    }

    public static ApiError conflict(String code, String message) {
        return new ApiError(409, code, message);
    }

    public static ApiError notImplemented(String what) {
        return new ApiError(501, "EMULATOR.0501", "The emulator does not implement " + what);
    }

    public int status() {
        return status;
    }

    public @Nullable String code() {
        return code;
    }

    public String text() {
        return String.valueOf(getMessage());
    }
}

package io.hwspring.cloud.core;

import org.jspecify.annotations.Nullable;

/** The cloud answered, with an error or with something that could not be read. */
public class ServiceException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    private final int status;
    private final @Nullable String errorCode;
    private final @Nullable String errorMessage;
    private final @Nullable String requestId;

    public ServiceException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId) {
        super(message);
        this.status = status;
        this.errorCode = errorCode;
        this.errorMessage = errorMessage;
        this.requestId = requestId;
    }

    /** The HTTP status, which is 200 where a service reports errors inside a success. */
    public int status() {
        return status;
    }

    /** The cloud's code, such as {@code APIGW.0301}. */
    public @Nullable String errorCode() {
        return errorCode;
    }

    /** The cloud's own text, without the context that {@link #getMessage()} adds. */
    public @Nullable String errorMessage() {
        return errorMessage;
    }

    /** What Huawei's support asks for. */
    public @Nullable String requestId() {
        return requestId;
    }
}

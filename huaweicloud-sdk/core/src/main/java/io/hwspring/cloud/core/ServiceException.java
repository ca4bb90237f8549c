package io.hwspring.cloud.core;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cloud answered, with an error or with something that could not be read. */
public class ServiceException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    private final int status;
    private final @Nullable String errorCode;
    private final @Nullable String errorMessage;
    private final @Nullable String requestId;

    /** Null in an exception that an earlier release serialized. */
    private final @Nullable TreeMap<String, String> details;

    public ServiceException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId) {
        this(message, status, errorCode, errorMessage, requestId, Map.of());
    }

    public ServiceException(
            String message,
            int status,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            @Nullable String requestId,
            Map<String, String> details) {
        super(message);
        this.details = new TreeMap<>(details);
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

    /** What else the reply told, under the names that it used: the header {@code Retry-After}, and the field {@code encoded_authorization_message}. */
    public Map<String, String> details() {
        return details == null ? Map.of() : Collections.unmodifiableMap(details);
    }
}

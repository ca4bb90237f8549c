package io.hwspring.cloud.core;

import org.jspecify.annotations.Nullable;

/** The root of everything that can go wrong between a valid call and its result. */
public class HuaweiCloudException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public HuaweiCloudException(String message) {
        super(message);
    }

    public HuaweiCloudException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}

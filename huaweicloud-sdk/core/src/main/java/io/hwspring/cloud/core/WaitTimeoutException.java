package io.hwspring.cloud.core;

import org.jspecify.annotations.Nullable;

/** Time ran out while waiting for a job or a status. The cloud's work goes on. */
public final class WaitTimeoutException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    /** @param cause why the last poll failed, if it did */
    public WaitTimeoutException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}

package io.hwspring.cloud.core;

import org.jspecify.annotations.Nullable;

/** No whole reply came: the connection failed, broke or ran out of time. */
public final class TransportException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    private final boolean outcomeUnknown;

    public TransportException(String message, boolean outcomeUnknown, @Nullable Throwable cause) {
        super(message, cause);
        this.outcomeUnknown = outcomeUnknown;
    }

    /** Whether the cloud may have carried out the request. If so, look before repeating a create. */
    public boolean outcomeUnknown() {
        return outcomeUnknown;
    }
}

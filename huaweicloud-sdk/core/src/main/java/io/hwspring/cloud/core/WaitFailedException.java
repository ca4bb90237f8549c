package io.hwspring.cloud.core;

/** A resource reached a status from which it will not come to the one that was waited for. */
public final class WaitFailedException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    private final String status;

    public WaitFailedException(String message, String status) {
        super(message);
        this.status = status;
    }

    /** The status that it reached, as the cloud spells it. */
    public String status() {
        return status;
    }
}

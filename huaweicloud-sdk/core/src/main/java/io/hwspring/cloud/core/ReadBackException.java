package io.hwspring.cloud.core;

/** A resource was created, but reading it back failed. Read it by its id instead of creating it again. */
public final class ReadBackException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    private final String resourceId;

    public ReadBackException(String message, String resourceId, Throwable cause) {
        super(message, cause);
        this.resourceId = resourceId;
    }

    /** The id of what was created. */
    public String resourceId() {
        return resourceId;
    }
}

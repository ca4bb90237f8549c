package io.hwspring.cloud.smn;

import io.hwspring.cloud.core.HuaweiCloudException;

/** A callback is malformed, is for another topic, or was not signed by SMN. Answer it with a 4xx. */
public final class InvalidSmnMessageException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    /** @param reason never quotes unchecked text of the callback */
    InvalidSmnMessageException(String reason) {
        super("The SMN callback was refused: " + reason);
    }
}

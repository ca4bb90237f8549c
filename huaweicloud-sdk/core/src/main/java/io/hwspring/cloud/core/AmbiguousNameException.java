package io.hwspring.cloud.core;

import java.util.List;

/** {@code find} met several resources with the same name. */
public final class AmbiguousNameException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    private final List<String> ids;

    public AmbiguousNameException(String message, List<String> ids) {
        super(message);
        this.ids = List.copyOf(ids);
    }

    /** The ids of all that have the name. */
    public List<String> ids() {
        return ids;
    }
}

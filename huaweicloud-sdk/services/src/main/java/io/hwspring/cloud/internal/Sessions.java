package io.hwspring.cloud.internal;

import io.hwspring.cloud.core.internal.session.Session;
import java.util.Optional;

/** The way from a {@code HuaweiCloud} to its session. */
public final class Sessions {

    private Sessions() {}

    /** Empty for a mock, whose constructor never ran. */
    public static Optional<Session> of(SessionOwner owner) {
        return Optional.ofNullable(owner.ownedSession);
    }
}

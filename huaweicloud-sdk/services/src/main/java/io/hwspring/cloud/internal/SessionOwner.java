package io.hwspring.cloud.internal;

import io.hwspring.cloud.core.internal.session.Session;

/** Keeps a session where {@link Sessions} can read it, so that the subclass needs no public accessor. */
public abstract class SessionOwner {

    final Session ownedSession;

    protected SessionOwner(Session session) {
        this.ownedSession = session;
    }
}

package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.Exchange;
import org.jspecify.annotations.Nullable;

/** What one attempt shows to the cloud, and what becomes of it when the cloud refuses. */
public interface Authenticator extends Exchange.Authentication {

    /** Shows nothing. */
    Authenticator ANONYMOUS = new Authenticator() {};

    /** The count that a refusal adds to. */
    default @Nullable Lockout lockout() {
        return null;
    }

    /** Whether this refusal is one of those that end in a lock. */
    default boolean countsTowardLockout(CloudError refusal) {
        return false;
    }

    /** After a refusal: whether the next attempt will have other credentials. */
    default boolean renew(Deadline deadline) {
        return false;
    }

    /** What to check, if these credentials or the ids that went with them are the cause of an error. */
    default @Nullable String advice(CloudError error) {
        return null;
    }
}

package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.internal.auth.Lockout;
import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.http.Exchange;
import io.hwspring.cloud.core.internal.http.Message;
import io.hwspring.cloud.core.internal.text.Secrets;
import org.jspecify.annotations.Nullable;

/** What one attempt shows to the cloud. The plain kind shows nothing. */
class Pass implements Exchange.Credential {

    static final Pass NONE = new Pass();

    @Override
    public void stamp(Message message) {}

    @Override
    public void addTo(Secrets secrets) {}

    /** The count that a refusal of this pass adds to. */
    @Nullable
    Lockout lockout() {
        return null;
    }

    /** Whether this refusal is one of those that end in a lock. */
    boolean countsAgainstUs(CloudError refusal) {
        return false;
    }

    /** After a refusal: whether the next pass will be another one. */
    boolean renew(Budget budget) {
        return false;
    }

    /** What to check after a refusal. */
    @Nullable
    String advice() {
        return null;
    }
}

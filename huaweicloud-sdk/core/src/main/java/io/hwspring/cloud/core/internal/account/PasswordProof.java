package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.internal.auth.Authenticator;
import io.hwspring.cloud.core.internal.auth.Lockout;
import io.hwspring.cloud.core.internal.error.CloudError;
import org.jspecify.annotations.Nullable;

/** A login whose password is in the request itself. Every refusal counts toward a lock. */
record PasswordProof(Identity identity) implements Authenticator {

    private static final String LOCKED_USER = "IAM.0061";

    @Override
    public Lockout lockout() {
        return identity.lockout();
    }

    @Override
    public boolean countsTowardLockout(CloudError refusal) {
        return true;
    }

    @Override
    public @Nullable String advice(CloudError error) {
        if (LOCKED_USER.equals(error.code())) {
            return "The cloud has locked the user for a while, after wrong passwords from this or another program";
        }
        return error.refusesCredentials() ? identity.advice() : null;
    }
}

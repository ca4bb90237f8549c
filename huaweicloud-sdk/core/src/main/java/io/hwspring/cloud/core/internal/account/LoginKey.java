package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.CredentialSource;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The temporary key that stands in for a password, in a protocol that takes no token. Thread-safe. */
final class LoginKey {

    /** The longest that IAM gives, since a presigned link dies with its key. */
    private static final Duration LIFE = Duration.ofHours(24);

    private final Account account;
    private final CredentialSource source;
    private volatile @Nullable Identity identity;

    LoginKey(Account account, IamApi iam) {
        this.account = account;
        this.source = CredentialSource.renewing(
                "temporary key", iam.pipeline().clock(), deadline -> iam.temporaryKey(account.home(), LIFE, deadline));
    }

    CredentialSource source() {
        return source;
    }

    /** Kept here, so that the key does not displace the password among the account's identities. */
    Identity identity(HuaweiCloudCredentials key) {
        Identity known = identity;
        if (known == null || !known.matches(key)) {
            known = account.newIdentity(key);
            identity = known;
        }
        return known;
    }
}

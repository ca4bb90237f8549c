package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.Lockout;
import io.hwspring.cloud.core.internal.auth.Lockouts;
import io.hwspring.cloud.core.internal.auth.Renewable;
import io.hwspring.cloud.core.internal.auth.Signer;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** What is kept for as long as an account's credentials stay the same. */
final class Identity {

    final HuaweiCloudCredentials credentials;
    final Lockout lockout;

    /** By scope: a {@link Project}, or the {@link Account} itself. */
    final ConcurrentMap<Object, Renewable<Token>> tokens = new ConcurrentHashMap<>();

    private final @Nullable Signer signer;

    Identity(HuaweiCloudCredentials credentials, Lockouts lockouts) {
        this.credentials = credentials;
        this.lockout = lockouts.of(credentials);
        String accessKey = credentials.accessKey();
        String secretKey = credentials.secretKey();
        this.signer = accessKey == null || secretKey == null
                ? null
                : new Signer(accessKey, secretKey, credentials.securityToken());
    }

    Signer signer() {
        return Objects.requireNonNull(signer);
    }

    boolean matches(HuaweiCloudCredentials other) {
        return credentials.equals(other) || Lockouts.fingerprint(credentials).equals(Lockouts.fingerprint(other));
    }
}

package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.Lockout;
import io.hwspring.cloud.core.internal.auth.Lockouts;
import io.hwspring.cloud.core.internal.auth.Renewable;
import io.hwspring.cloud.core.internal.auth.Signer;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is kept for as long as an account's credentials stay the same. */
final class Identity {

    private final HuaweiCloudCredentials credentials;
    private final Lockout lockout;
    private final Property account;
    private final String advice;
    private final ConcurrentMap<Signer.Scheme, Signer> signers = new ConcurrentHashMap<>();
    private final ConcurrentMap<Object, Renewable<LoginToken>> tokens = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable LoginKey> loginKey = new AtomicReference<>();

    /** @param advice what to check when the cloud refuses the credentials */
    Identity(HuaweiCloudCredentials credentials, Lockout lockout, Property account, String advice) {
        this.credentials = credentials;
        this.lockout = lockout;
        this.account = account;
        this.advice = advice;
    }

    HuaweiCloudCredentials credentials() {
        return credentials;
    }

    Lockout lockout() {
        return lockout;
    }

    String advice() {
        return advice;
    }

    Signer signer(Signer.Scheme scheme) {
        Signer known = signers.get(scheme);
        return known != null
                ? known
                : signers.computeIfAbsent(scheme, absent -> scheme.signerFor(credentials, account));
    }

    /** @param scope the project or the account that the token is for */
    Renewable<LoginToken> token(Object scope, Supplier<Renewable<LoginToken>> login) {
        Renewable<LoginToken> known = tokens.get(scope);
        return known != null ? known : tokens.computeIfAbsent(scope, absent -> login.get());
    }

    LoginKey loginKey(Supplier<LoginKey> create) {
        return Objects.requireNonNull(loginKey.updateAndGet(known -> known != null ? known : create.get()));
    }

    void forgetTokens() {
        loginKey.set(null);
        tokens.clear();
    }

    boolean matches(HuaweiCloudCredentials other) {
        return credentials.equals(other) || Lockouts.fingerprint(credentials).equals(Lockouts.fingerprint(other));
    }
}

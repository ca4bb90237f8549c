package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.Authenticator;
import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.auth.CredentialSource;
import io.hwspring.cloud.core.internal.auth.Lockout;
import io.hwspring.cloud.core.internal.auth.Signer;
import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import org.jspecify.annotations.Nullable;

/**
 * A signature, and the project or account that it is for.
 *
 * @param key as the source gave it, which is how the source recognises it
 */
record KeyAuthenticator(
        CredentialSource source,
        HuaweiCloudCredentials key,
        Identity identity,
        Signer signer,
        CloudClock clock,
        OperationRequest signed,
        @Nullable String projectId,
        @Nullable String domainId)
        implements Authenticator {

    @Override
    public void authenticate(HttpRequest request) {
        if (projectId != null) {
            request.headers().putIfAbsent("X-Project-Id", projectId);
        }
        if (domainId != null) {
            request.headers().putIfAbsent("X-Domain-Id", domainId);
        }
        signer.sign(request, signed, clock);
    }

    @Override
    public void addTo(Secrets secrets) {
        secrets.add(key.accessKey()).add(key.secretKey()).add(key.securityToken());
    }

    @Override
    public Lockout lockout() {
        return identity.lockout();
    }

    /** Once a key has worked, a service's own 401 is about something else: the gateway had accepted the signature. */
    @Override
    public boolean countsTowardLockout(CloudError refusal) {
        return refusal.fromGateway() || refusal.code() == null || !lockout().wasEverAccepted();
    }

    @Override
    public boolean renew(Deadline deadline) {
        source.reject(key);
        return !identity.matches(source.get(deadline));
    }

    @Override
    public String advice() {
        return identity.advice();
    }
}

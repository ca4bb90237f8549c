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
        if (refusal.refusesScope() || refusal.missesCredentials()) {
            return false;
        }
        return refusal.fromGateway() || refusal.code() == null || !lockout().wasEverAccepted();
    }

    @Override
    public boolean renew(Deadline deadline) {
        source.reject(key);
        return !identity.matches(source.get(deadline));
    }

    @Override
    public @Nullable String advice(CloudError error) {
        if (error.refusesScope() && projectId != null) {
            return "The key has no such project in this region: check {account}.project-id and {account}.region";
        } else if (error.refusesScope() && domainId != null) {
            return "The key does not belong to this account: check {account}.domain-id";
        } else if (error.reportsLock()) {
            return "The cloud has locked the key for five minutes, after wrong signatures from this or another program";
        } else if (error.status() == 413 && (error.fromGateway() || error.code() == null)) {
            return "The gateway takes 12 MB with an access key; for more, set {account}.auth.mode to token";
        }
        return error.refusesCredentials() && countsTowardLockout(error) ? identity.advice() : null;
    }
}

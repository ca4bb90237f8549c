package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.CredentialSource;
import io.hwspring.cloud.core.internal.auth.Lockout;
import io.hwspring.cloud.core.internal.auth.Signer;
import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.http.Message;
import io.hwspring.cloud.core.internal.text.Secrets;
import org.jspecify.annotations.Nullable;

/** A signature, and the project or account that it is for. */
final class KeyPass extends Pass {

    private final Account account;
    private final CredentialSource source;
    private final HuaweiCloudCredentials key;
    private final Identity identity;
    private final @Nullable String projectId;
    private final @Nullable String domainId;

    KeyPass(
            Account account,
            CredentialSource source,
            HuaweiCloudCredentials key,
            @Nullable String projectId,
            @Nullable String domainId) {
        this.account = account;
        this.source = source;
        this.key = key;
        this.identity = account.identity(key);
        this.projectId = projectId;
        this.domainId = domainId;
    }

    @Override
    public void stamp(Message message) {
        byte[] body = message.body();
        if (body != null
                && body.length > Signer.LARGEST_BODY
                && Signer.hashes(message.headers().get("Content-Type"))) {
            throw new HuaweiCloudException("The request's body has " + body.length
                    + " bytes, and the gateway takes 12 MB with an access key. Send less at a time, or set "
                    + account.root.name() + ".auth.mode to token");
        }
        if (projectId != null) {
            message.headers().putIfAbsent("X-Project-Id", projectId);
        }
        if (domainId != null) {
            message.headers().putIfAbsent("X-Domain-Id", domainId);
        }
        identity.signer().sign(message, account.engine.clock.signingDate());
    }

    @Override
    public void addTo(Secrets secrets) {
        secrets.add(key.accessKey()).add(key.secretKey()).add(key.securityToken());
    }

    @Override
    Lockout lockout() {
        return identity.lockout;
    }

    /** Once a key has worked, a service's own 401 is about something else: the gateway had accepted the signature. */
    @Override
    boolean countsAgainstUs(CloudError refusal) {
        return refusal.isFromGateway() || refusal.code() == null || !identity.lockout.wasEverAccepted();
    }

    @Override
    boolean renew(Budget budget) {
        source.reject(key);
        return !identity.matches(source.get(budget));
    }

    @Override
    String advice() {
        return account.credentials.advice();
    }
}

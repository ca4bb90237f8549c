package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import io.hwspring.cloud.core.internal.http.Deadline;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** The application's provider: asked every time for credentials that last, and ahead of expiry for the others. */
final class ProviderSource implements CredentialSource {

    private final HuaweiCloudCredentialsProvider provider;
    private final CredentialSource expiring;
    private final AtomicBoolean failing = new AtomicBoolean();
    private volatile @Nullable HuaweiCloudCredentials lasting;

    ProviderSource(HuaweiCloudCredentialsProvider provider, CloudClock clock) {
        this.provider = provider;
        this.expiring = CredentialSource.renewing("key from the credentials provider", clock, deadline -> resolve());
    }

    @Override
    public HuaweiCloudCredentials get(Deadline deadline) {
        HuaweiCloudCredentials known = lasting;
        if (known == null) {
            return expiring.get(deadline);
        }
        try {
            return resolve();
        } catch (HuaweiCloudException e) {
            if (failing.compareAndSet(false, true)) {
                LogFactory.getLog(ProviderSource.class).warn("The last credentials stay in use. " + e.getMessage());
            }
            return known;
        }
    }

    private HuaweiCloudCredentials resolve() {
        HuaweiCloudCredentials credentials;
        try {
            credentials = Objects.requireNonNull(provider.resolve(), "it returned null");
        } catch (ConfigurationException e) {
            throw e;
        } catch (RuntimeException e) {
            // Wrapped, or a provider's own NotFoundException would read as the answer to the call that needed it.
            throw new HuaweiCloudException("The credentials provider failed: " + e, e);
        }
        boolean lasts = credentials.expiresAt() == null;
        if (!lasts && lasting != null) {
            expiring.clear();
        }
        lasting = lasts ? credentials : null;
        failing.set(false);
        return credentials;
    }

    @Override
    public void reject(HuaweiCloudCredentials credentials) {
        expiring.reject(credentials);
    }

    @Override
    public void clear() {
        expiring.clear();
    }
}

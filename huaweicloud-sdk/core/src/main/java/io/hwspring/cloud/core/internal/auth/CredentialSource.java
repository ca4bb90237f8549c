package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.Budget;
import java.util.function.Function;

/** Where one account's credentials come from. */
public interface CredentialSource {

    HuaweiCloudCredentials get(Budget budget);

    /** The cloud has refused these: fetch others, if there can be any. */
    default void reject(HuaweiCloudCredentials credentials) {}

    default void clear() {}

    /** Temporary keys that are kept until shortly before they expire. */
    static CredentialSource renewing(String name, CloudClock clock, Function<Budget, HuaweiCloudCredentials> fetch) {
        Renewable<HuaweiCloudCredentials> keys = new Renewable<>(name, clock, fetch, HuaweiCloudCredentials::expiresAt);
        return new CredentialSource() {
            @Override
            public HuaweiCloudCredentials get(Budget budget) {
                return keys.get(budget);
            }

            @Override
            public void reject(HuaweiCloudCredentials credentials) {
                keys.reject(credentials);
            }

            @Override
            public void clear() {
                keys.clear();
            }
        };
    }
}

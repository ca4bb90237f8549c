package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.Deadline;
import java.util.function.Function;

/** Where one account's credentials come from. */
public interface CredentialSource {

    HuaweiCloudCredentials get(Deadline deadline);

    /** The cloud has refused these: fetch others, if there can be any. */
    default void reject(HuaweiCloudCredentials credentials) {}

    default void clear() {}

    /** Temporary keys that are kept until shortly before they expire. */
    static CredentialSource renewing(String name, CloudClock clock, Function<Deadline, HuaweiCloudCredentials> fetch) {
        Renewable<HuaweiCloudCredentials> keys = new Renewable<>(name, clock, fetch, HuaweiCloudCredentials::expiresAt);
        return new CredentialSource() {
            @Override
            public HuaweiCloudCredentials get(Deadline deadline) {
                return keys.get(deadline);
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

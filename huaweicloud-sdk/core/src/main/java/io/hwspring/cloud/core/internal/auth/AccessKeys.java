package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.settings.Property;
import org.jspecify.annotations.Nullable;

/** A key that is written out in properties or in variables. */
final class AccessKeys {

    private AccessKeys() {}

    static CredentialChoice choice(
            Property accessSource,
            @Nullable String accessValue,
            Property secretSource,
            @Nullable String secretValue,
            Property tokenSource,
            @Nullable String tokenValue,
            boolean explicit) {
        String access = accessSource.key(accessValue);
        String secret = secretSource.key(secretValue);
        String token = tokenSource.key(tokenValue);
        String both = accessSource.name() + " and " + secretSource.name();
        if (access == null || secret == null) {
            throw (access == null ? accessSource : secretSource).refuse("is not set", "Set both " + both + ".");
        }
        HuaweiCloudCredentials key = token == null
                ? HuaweiCloudCredentials.ofAccessKey(access, secret)
                : HuaweiCloudCredentials.ofTemporaryKey(access, secret, token, null);
        String advice =
                "Check " + both + (token == null ? "" : ", and that " + tokenSource.name() + " has not expired");
        return CredentialChoice.of(deadline -> key, advice, explicit)
                .describedAs(kindOf(key) + ", from " + accessSource.name());
    }

    static String kindOf(HuaweiCloudCredentials key) {
        return key.securityToken() == null ? "an access key" : "a temporary key";
    }
}

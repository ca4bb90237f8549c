package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.settings.Property;

/** Signs requests with one access key. Thread-safe. */
public interface Signer {

    /**
     * Adds the signature, and the headers that go with it.
     *
     * @param request as it will be sent, after the application's interceptors
     * @param source what it was made from
     */
    void sign(HttpRequest request, OperationRequest source, CloudClock clock);

    /** The part of a protocol that signs. A signer is kept for as long as its key, so it may prepare. */
    @FunctionalInterface
    interface Scheme {

        /** @param account the prefix of the properties that an error may name */
        Signer signerFor(HuaweiCloudCredentials key, Property account);

        /** Whether a login's token does in place of a signature. If not, the login gets a temporary key. */
        default boolean takesToken() {
            return true;
        }
    }
}

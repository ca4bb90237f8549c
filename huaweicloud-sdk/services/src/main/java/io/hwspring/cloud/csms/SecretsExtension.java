package io.hwspring.cloud.csms;

import io.hwspring.cloud.csms.model.SecretValue;

/** The hand-written methods of {@link Secrets}. */
final class SecretsExtension {

    private SecretsExtension() {}

    /**
     * Reads a secret's current value: that of the version which has the stage {@code SYSCURRENT}. It takes two
     * requests, and nothing is cached.
     */
    static SecretValue getValue(Secrets secrets, String secretName) {
        return new CsmsClient(secrets.executor()).stages().getValue(secretName, "SYSCURRENT");
    }
}

package io.hwspring.cloud.iam;

import io.hwspring.cloud.iam.model.AgencyKeyRequest;
import io.hwspring.cloud.iam.model.TemporaryKey;
import io.hwspring.cloud.iam.model.TemporaryKeyOptions;

/** The hand-written methods of {@link TemporaryKeys}. */
final class TemporaryKeysExtension {

    private TemporaryKeysExtension() {}

    /** Creates a key with the caller's own permissions, for 15 minutes. */
    static TemporaryKey create(TemporaryKeys keys) {
        return create(keys, TemporaryKeyOptions.builder().build());
    }

    /** Creates a key with the caller's own permissions, or fewer. */
    static TemporaryKey create(TemporaryKeys keys, TemporaryKeyOptions options) {
        return keys.sendOwn(AuthRequests.ownKey("iam temporaryKeys.create", options));
    }

    /** Creates a key for another account, through its agency. The caller needs the role Agent Operator. */
    static TemporaryKey assumeAgency(TemporaryKeys keys, AgencyKeyRequest request) {
        return keys.sendAgency(AuthRequests.agencyKey("iam temporaryKeys.assumeAgency", request));
    }
}

package io.hwspring.cloud.kms;

import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.core.internal.job.NewResource;
import io.hwspring.cloud.core.internal.job.Readiness;
import io.hwspring.cloud.core.internal.service.WaitName;
import io.hwspring.cloud.kms.model.CreateKeyRequest;
import io.hwspring.cloud.kms.model.Key;
import io.hwspring.cloud.kms.model.KeyStatus;

/** The hand-written methods of {@link Keys}. */
final class KeysExtension {

    private KeysExtension() {}

    /**
     * Creates a key, and waits while it awaits activation, for 2 minutes at most.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static Key create(Keys keys, CreateKeyRequest request) {
        return NewResource.whenReady(
                keys.executor(),
                new WaitName("kms", "keys.create"),
                Key::id,
                Lookup.readBack("kms keys.create", keys.createKey(request), keys::get),
                key -> keys.get(key.id()),
                Readiness.by(Key::status).pendingOn(KeyStatus.PENDING_ACTIVATION.toString()));
    }
}

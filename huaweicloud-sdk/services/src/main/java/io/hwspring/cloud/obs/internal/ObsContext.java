package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.session.ProtocolSession;
import io.hwspring.cloud.core.internal.session.Session;
import java.util.List;
import java.util.Objects;

/** OBS for one account in one region. */
public record ObsContext(Session session, ObsRuntime runtime) {

    static final String SERVICE = "obs";

    public static ObsContext of(Session session) {
        return new ObsContext(session, (ObsRuntime) Objects.requireNonNull(session.ownProtocol(SERVICE)));
    }

    /** @param name the Java call without its client, such as {@code buckets.list} */
    public ObsCall call(String name, String method) {
        return new ObsCall(this, operation(name, method), List.of());
    }

    public ObsCall call(String name, String method, String bucket) {
        return new ObsCall(this, operation(name, method), List.of(Names.bucket(bucket)));
    }

    public ObsCall call(String name, String method, String bucket, String key) {
        return call(operation(name, method), bucket, key);
    }

    ObsCall call(Operation operation, String bucket, String key) {
        return new ObsCall(this, operation, List.of(Names.bucket(bucket), Names.key(key)));
    }

    static Operation operation(String name, String method, Operation.Flag... flags) {
        return Operation.of(SERVICE, name, method, "/", flags);
    }

    ProtocolSession services() {
        return session.forOwnProtocol();
    }
}

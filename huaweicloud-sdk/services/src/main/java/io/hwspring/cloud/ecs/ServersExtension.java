package io.hwspring.cloud.ecs;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.ecs.model.ChargingMode;
import io.hwspring.cloud.ecs.model.CreateServerOptions;
import io.hwspring.cloud.ecs.model.CreateServerRequest;
import io.hwspring.cloud.ecs.model.Server;
import java.util.List;
import java.util.Objects;

/** The hand-written methods of {@link Servers}. */
final class ServersExtension {

    private static final String KEY_OWNER = "op_svc_userid";

    private ServersExtension() {}

    /**
     * Creates one server, or {@code count} of them. The job returns them once they run. Servers are pay-per-use unless
     * {@code options} says otherwise, and a pre-paid order is paid only with {@code autoPay}.
     *
     * @throws IllegalArgumentException if a pre-paid server has a key pair, and its metadata has no {@code
     *     op_svc_userid}; a dry run leaves that check to the cloud
     */
    static Job<List<Server>> create(Servers servers, CreateServerRequest request) {
        // A dry run orders nothing, and is there to get the cloud's own verdict.
        if (request != null && !Boolean.TRUE.equals(request.dryRun()) && lacksKeyOwner(request)) {
            throw new IllegalArgumentException("ecs servers.create: a pre-paid server with a key pair needs metadata."
                    + KEY_OWNER + ", the id of the IAM user who owns the key pair. Set it with putMetadata");
        }
        return servers.createUnchecked(request);
    }

    private static boolean lacksKeyOwner(CreateServerRequest request) {
        CreateServerOptions options = request.options();
        return options != null
                && ChargingMode.PREPAID.equals(options.chargingMode())
                && !Objects.toString(request.keyPairName(), "").isEmpty()
                && Objects.toString(request.metadata().get(KEY_OWNER), "").isBlank();
    }
}

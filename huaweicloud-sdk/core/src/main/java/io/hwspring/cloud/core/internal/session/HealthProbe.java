package io.hwspring.cloud.core.internal.session;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.internal.account.Project;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.pipeline.Pipeline;
import io.hwspring.cloud.core.internal.pipeline.Protocol;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.service.PresetCall;
import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import io.hwspring.cloud.core.internal.settings.Property;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the cheapest authenticated read of a service, once. */
final class HealthProbe {

    private HealthProbe() {}

    static void run(Pipeline pipeline, Project project, Protocol protocol, String service, Duration limit) {
        try {
            pipeline.execute(
                    project,
                    protocol,
                    request(pipeline.services(), service, project.region()),
                    Deadline.ofProbe(limit),
                    OperationResponse::status);
        } catch (ServiceException e) {
            if (!(e instanceof ForbiddenException || e instanceof ThrottledException)) {
                throw e;
            }
        }
    }

    private static OperationRequest request(ServiceRegistry services, String service, @Nullable String region) {
        PresetCall probe = services.get(service).probe();
        if (probe == null) {
            throw Property.ROOT
                    .child("health.services")
                    .refuse("names a service that has no probe", "Use any of " + services.probed() + ".");
        }
        Operation read = probe.operation();
        if (!service.equals("iam")) {
            return OperationRequest.of(
                    Operation.of(service, "health", read.method(), read.path()), probe.query(), null);
        }
        // The probe of the credentials themselves: it needs no id, and thus no look-up.
        return OperationRequest.of(
                Operation.of(
                        service,
                        "health",
                        read.method(),
                        read.path(),
                        Operation.Flag.UNSCOPED,
                        Operation.Flag.PREFERS_REGION),
                region == null ? Map.of() : Map.of("name", region),
                null);
    }
}

package io.hwspring.cloud.core.internal.pipeline;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.http.HttpResponse;
import io.hwspring.cloud.core.internal.retry.RetryReason;
import io.hwspring.cloud.core.internal.service.Absence;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The observation around one call. Its metric's tags come from small sets; hosts and ids go to the span alone. */
final class CallObservation {

    private static final String NAME = "huaweicloud.client.requests";

    private final Operation operation;
    private final Observation observation;

    /** Null if nothing observes. */
    private final @Nullable CallContext context;

    private @Nullable Endpoint target;

    /** @param expected where the call will probably go, since tracers read the address when a span starts */
    CallObservation(ObservationRegistry registry, Operation operation, String region, Supplier<Endpoint> expected) {
        this.operation = operation;
        CallContext observed = registry.isNoop() ? null : new CallContext(operation, region);
        this.context = observed;
        if (observed == null) {
            this.observation = Observation.NOOP;
            return;
        }
        try {
            goesTo(expected.get());
        } catch (ConfigurationException e) {
            // A login may still tell the address. If it does not, the call fails inside the observation.
        }
        this.observation = Observation.start(NAME, () -> observed, registry);
    }

    Observation.Scope openScope() {
        return observation.openScope();
    }

    void goesTo(Endpoint endpoint) {
        if (context != null && !endpoint.equals(target)) {
            target = endpoint;
            context.setRemoteServiceAddress(endpoint.originUrl());
        }
    }

    void succeeded(HttpResponse response) {
        if (context != null) {
            context.setResult(response.status() == 200 ? "200" : Integer.toString(response.status()), "SUCCESS");
            addRequestId(response.requestId());
        }
    }

    void failed(Throwable failure) {
        if (context == null) {
            return;
        }
        if (failure instanceof ServiceException refusal) {
            // The failure of a login or a look-up says nothing about what the caller looks for.
            boolean answer = Absence.isExpected(refusal) && !operation.has(Operation.Flag.AUXILIARY);
            context.setResult(Integer.toString(refusal.status()), answer ? "SUCCESS" : outcome(refusal));
            addRequestId(refusal.requestId());
            if (answer) {
                return;
            }
        } else if (failure instanceof TransportException) {
            context.setResult("IO_ERROR", "UNKNOWN");
        }
        observation.error(failure);
    }

    void stop(List<RetryReason> retries) {
        if (target != null) {
            observation.highCardinalityKeyValue("server.address", target.host());
        }
        if (!retries.isEmpty()) {
            observation
                    .highCardinalityKeyValue("http.request.resend_count", Integer.toString(retries.size()))
                    .highCardinalityKeyValue(
                            "huaweicloud.retry_reasons",
                            retries.stream().map(RetryReason::tag).distinct().collect(Collectors.joining(",")));
        }
        observation.stop();
    }

    private void addRequestId(@Nullable String id) {
        if (id != null) {
            observation.highCardinalityKeyValue("huaweicloud.request_id", id);
        }
    }

    private static String outcome(ServiceException error) {
        return switch (error.status() / 100) {
            // An error inside a 200, or else a reply that could not be read.
            case 2 -> error.errorCode() != null ? "CLIENT_ERROR" : "UNKNOWN";
            case 3 -> "REDIRECTION";
            case 4 -> "CLIENT_ERROR";
            case 5 -> "SERVER_ERROR";
            default -> "UNKNOWN";
        };
    }
}

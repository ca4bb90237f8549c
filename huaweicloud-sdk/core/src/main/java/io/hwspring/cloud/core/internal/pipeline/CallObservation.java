package io.hwspring.cloud.core.internal.pipeline;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.service.Operation;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;

/** The observation around one call. Its tags come from small sets: none is ever an id. */
final class CallObservation {

    private static final String NAME = "huaweicloud.client.requests";
    private static final KeyValue OK = KeyValue.of("status", "200");
    private static final KeyValue SUCCESS = KeyValue.of("outcome", "SUCCESS");
    private static final KeyValue NOT_SENT = KeyValue.of("status", "CLIENT_ERROR");
    private static final KeyValue UNKNOWN = KeyValue.of("outcome", "UNKNOWN");

    private CallObservation() {}

    static Observation start(ObservationRegistry registry, Operation operation, String region) {
        if (registry.isNoop()) {
            return Observation.NOOP;
        }
        return Observation.createNotStarted(NAME, registry)
                .contextualName(operation.service() + ' ' + operation.name())
                .lowCardinalityKeyValue("service", operation.service())
                .lowCardinalityKeyValue("operation", operation.name())
                .lowCardinalityKeyValue("region", region)
                .lowCardinalityKeyValue(NOT_SENT)
                .lowCardinalityKeyValue(UNKNOWN)
                .start();
    }

    static void succeeded(Observation observation, int status) {
        observation
                .lowCardinalityKeyValue(status == 200 ? OK : KeyValue.of("status", Integer.toString(status)))
                .lowCardinalityKeyValue(SUCCESS);
    }

    static void failed(Observation observation, Throwable failure) {
        observation.error(failure);
        if (failure instanceof TransportException) {
            observation.lowCardinalityKeyValue("status", "IO_ERROR");
        } else if (failure instanceof ServiceException error) {
            observation
                    .lowCardinalityKeyValue("status", Integer.toString(error.status()))
                    .lowCardinalityKeyValue("outcome", outcome(error));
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

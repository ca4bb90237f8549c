package io.hwspring.cloud.core.internal.pipeline;

import io.hwspring.cloud.core.internal.service.Operation;
import io.micrometer.common.KeyValue;
import io.micrometer.common.KeyValues;
import io.micrometer.observation.transport.Kind;
import io.micrometer.observation.transport.SenderContext;

/** Makes a call's span that of a client. The trace's headers are not sent, since the cloud has no use for them. */
final class CallContext extends SenderContext<Operation> implements OwnTags {

    private final KeyValue service;
    private final KeyValue operation;
    private final KeyValue region;
    private KeyValue status = KeyValue.of("status", "CLIENT_ERROR");
    private KeyValue outcome = KeyValue.of("outcome", "UNKNOWN");

    CallContext(Operation called, String regionId) {
        super((carrier, header, value) -> {}, Kind.CLIENT);
        setCarrier(called);
        setRemoteServiceName(called.service());
        setContextualName(called.service() + ' ' + called.name());
        service = KeyValue.of("service", called.service());
        operation = KeyValue.of("operation", called.name());
        region = KeyValue.of("region", regionId);
        addLowCardinalityKeyValue(service);
        addLowCardinalityKeyValue(operation);
        addLowCardinalityKeyValue(region);
        addLowCardinalityKeyValue(status);
        addLowCardinalityKeyValue(outcome);
    }

    void setResult(String statusTag, String outcomeTag) {
        status = KeyValue.of("status", statusTag);
        outcome = KeyValue.of("outcome", outcomeTag);
        addLowCardinalityKeyValue(status);
        addLowCardinalityKeyValue(outcome);
    }

    @Override
    public KeyValues ownTags() {
        return KeyValues.of(service, operation, region, status, outcome);
    }
}

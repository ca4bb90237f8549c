package io.hwspring.cloud.core.internal.pipeline;

import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import java.util.Map;

/** The part of a protocol that puts a request's values into a host, a path and a query. */
public interface AddressStyle {

    /**
     * Runs first, so that bad input causes no request at all, not even a login.
     *
     * @throws IllegalArgumentException if a value could lead to another address
     */
    void check(OperationRequest request);

    /** A new request for one attempt, with the body and the protocol's own headers. The pipeline adds the others. */
    HttpRequest address(OperationRequest request, Endpoint endpoint, AccountContext account, Deadline deadline);

    /** What a request is about, in order, for the message and the details of its errors. */
    default Map<String, String> subject(OperationRequest request) {
        return Map.of();
    }
}

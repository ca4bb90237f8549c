package io.hwspring.cloud.core.internal.error;

import io.hwspring.cloud.core.internal.http.Exchange;
import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.service.ServiceDescription;

/** The part of a protocol that knows how its errors look. The models' rules are applied to what it reads. */
public interface ErrorReader {

    /** Whether a 2xx reply holds an error. It is asked for every call, so it must be quick. */
    boolean isHiddenIn(OperationResponse success, ServiceDescription service);

    /** @param secrets what the result must not repeat */
    CloudError read(OperationResponse failure, Secrets secrets);

    /** For a protocol some of whose errors can be understood only beside their request. */
    default CloudError read(OperationResponse failure, Exchange exchange) {
        return read(failure, exchange.secrets());
    }
}

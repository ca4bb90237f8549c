package io.hwspring.cloud.core.internal.pipeline;

import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.HttpSettings;
import io.hwspring.cloud.core.internal.http.Transport;
import io.hwspring.cloud.core.internal.retry.RetryPolicy;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.ResponseHandler;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import io.hwspring.cloud.core.internal.service.WaitName;
import io.hwspring.cloud.core.internal.service.WaitScope;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.micrometer.observation.ObservationRegistry;

/** Carries out the calls of all accounts of one client. Thread-safe. {@link Invocation} has the steps of a call. */
public record Pipeline(
        ServiceRegistry services,
        Transport transport,
        RetryPolicy retries,
        CloudClock clock,
        ObservationRegistry observations) {

    /** Checks the settings. It sends nothing and starts no thread. */
    public static Pipeline of(CloudSettings settings, ServiceRegistry services) {
        return new Pipeline(
                services,
                new Transport(new HttpSettings(settings)),
                new RetryPolicy(settings),
                new CloudClock(settings.process.time()),
                settings.observationRegistry);
    }

    public Deadline newDeadline() {
        return retries.newDeadline();
    }

    /** Makes one call, with its retries, inside one observation. */
    public <T> T execute(
            AccountContext account,
            Protocol protocol,
            OperationRequest request,
            Deadline deadline,
            ResponseHandler<T> handler) {
        return new Invocation(this, account, protocol, request, deadline).run(handler);
    }

    public WaitScope beginWait(AccountContext account, WaitName name) {
        return new WaitObservation(observations, retries, name, account.regionTag());
    }

    /** Where a request would be sent. In token mode this may log in, for the catalog. */
    public Endpoint endpoint(AccountContext account, OperationRequest request, Deadline deadline) {
        ServiceDescription service = services.get(request.operation().service());
        return account.endpoint(service, request.operation(), Invocation.scopeOf(request, service), deadline);
    }
}

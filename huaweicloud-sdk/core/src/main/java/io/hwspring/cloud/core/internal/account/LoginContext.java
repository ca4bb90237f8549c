package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.internal.auth.Authenticator;
import io.hwspring.cloud.core.internal.auth.Signer;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.pipeline.AccountContext;
import io.hwspring.cloud.core.internal.service.AuthScope;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import org.jspecify.annotations.Nullable;

/** An account while it logs in, which shows a proof in place of its credentials. */
record LoginContext(AccountContext account, Authenticator proof) implements AccountContext {

    @Override
    public Authenticator authenticator(
            OperationRequest request, AuthScope scope, Signer.Scheme signing, Deadline deadline) {
        return proof;
    }

    @Override
    public @Nullable Endpoint fallbackEndpoint(ServiceDescription service, Operation operation, Deadline deadline) {
        return account.fallbackEndpoint(service, operation, deadline);
    }

    @Override
    public boolean assumesSite() {
        return account.assumesSite();
    }

    @Override
    public Property properties() {
        return account.properties();
    }

    @Override
    public @Nullable String region() {
        return account.region();
    }

    @Override
    public String projectId(Deadline deadline) {
        return account.projectId(deadline);
    }

    @Override
    public String domainId(Deadline deadline) {
        return account.domainId(deadline);
    }

    @Override
    public Endpoint endpoint(
            ServiceDescription service, Operation operation, @Nullable AuthScope scope, Deadline deadline) {
        return account.endpoint(service, operation, scope, deadline);
    }
}

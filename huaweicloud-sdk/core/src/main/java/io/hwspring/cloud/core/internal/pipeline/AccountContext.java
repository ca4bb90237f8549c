package io.hwspring.cloud.core.internal.pipeline;

import io.hwspring.cloud.core.internal.auth.Authenticator;
import io.hwspring.cloud.core.internal.auth.Signer;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.service.AuthScope;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that a call sees of the account that makes it. A method with a deadline may log in or look an id up. */
public interface AccountContext {

    /** The prefix of the account's properties, for messages. */
    Property properties();

    @Nullable
    String region();

    /** The value of the metrics' {@code region} tag. */
    default String regionTag() {
        return Objects.requireNonNullElse(region(), "none");
    }

    String projectId(Deadline deadline);

    String domainId(Deadline deadline);

    /** @param scope null if the call brings its own authentication, and so has no use for a login */
    Endpoint endpoint(ServiceDescription service, Operation operation, @Nullable AuthScope scope, Deadline deadline);

    /** Where else to send a call if the name of its endpoint's host does not resolve. */
    @Nullable
    Endpoint fallbackEndpoint(ServiceDescription service, Operation operation, Deadline deadline);

    /** Whether the account's site is only assumed, and may be why a service refuses it. */
    boolean assumesSite();

    /** For one attempt. */
    Authenticator authenticator(OperationRequest request, AuthScope scope, Signer.Scheme signing, Deadline deadline);
}

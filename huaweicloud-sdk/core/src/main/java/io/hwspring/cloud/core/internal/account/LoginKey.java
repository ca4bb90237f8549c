package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.auth.CredentialSource;
import io.hwspring.cloud.core.internal.auth.TemporaryKeys;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.pipeline.Pipeline;
import io.hwspring.cloud.core.internal.pipeline.Protocol;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.wire.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The temporary key that stands in for a password, in a protocol that takes no token. Thread-safe. */
final class LoginKey {

    private static final Operation CREATE =
            IamApi.post("auth.createTemporaryKey", "/v3.0/OS-CREDENTIAL/securitytokens", Operation.Flag.DOMAIN_SCOPE);

    /** The longest that IAM gives, since a presigned link dies with its key. */
    private static final Duration LIFE = Duration.ofHours(24);

    private final Account account;
    private final CredentialSource source;
    private volatile @Nullable Identity identity;

    LoginKey(Account account, Pipeline pipeline) {
        this.account = account;
        CloudClock clock = pipeline.clock();
        this.source = CredentialSource.renewing("temporary key", clock, deadline -> fetch(pipeline, deadline));
    }

    private HuaweiCloudCredentials fetch(Pipeline pipeline, Deadline deadline) {
        Map<String, ?> proof =
                Map.of("methods", List.of("token"), "token", Map.of("duration_seconds", LIFE.toSeconds()));
        OperationRequest request =
                OperationRequest.of(CREATE, Map.of(), Json.bytes(Map.of("auth", Map.of("identity", proof))));
        return pipeline.execute(account.home(), Protocol.JSON, request, deadline, TemporaryKeys::read);
    }

    CredentialSource source() {
        return source;
    }

    /** Kept here, so that the key does not displace the password among the account's identities. */
    Identity identity(HuaweiCloudCredentials key) {
        Identity known = identity;
        if (known == null || !known.matches(key)) {
            known = account.newIdentity(key);
            identity = known;
        }
        return known;
    }
}

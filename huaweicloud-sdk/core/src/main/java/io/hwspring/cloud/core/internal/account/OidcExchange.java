package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.Authenticator;
import io.hwspring.cloud.core.internal.auth.OidcLogin;
import io.hwspring.cloud.core.internal.auth.TemporaryKeys;
import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.pipeline.AccountContext;
import io.hwspring.cloud.core.internal.pipeline.Pipeline;
import io.hwspring.cloud.core.internal.pipeline.Protocol;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.ResponseHandler;
import io.hwspring.cloud.core.internal.wire.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The two unsigned calls of an OIDC login: the ID token buys a token of IAM's, and that a temporary key. */
final class OidcExchange implements OidcLogin.Exchange {

    private static final Operation LOG_IN =
            IamApi.post("auth.logInWithIdToken", "/v3.0/OS-AUTH/id-token/tokens", Operation.Flag.UNSCOPED);
    private static final Operation CREATE_KEY =
            IamApi.post("auth.createTemporaryKey", IamApi.TEMPORARY_KEYS, Operation.Flag.UNSCOPED);

    /** As in Huawei's SDKs. It outlasts most CI jobs, whose ID tokens are good for minutes. */
    private static final Duration KEY_LIFE = Duration.ofHours(6);

    private final Pipeline pipeline;
    private volatile @Nullable AccountContext account;

    OidcExchange(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    /** An account is made from its credentials, so they learn of it, and of IAM's address, only afterwards. */
    void logInTo(AccountContext owner) {
        account = owner;
    }

    @Override
    public HuaweiCloudCredentials temporaryKey(OidcLogin login, String idToken, Deadline deadline) {
        String advice = "Check " + login.idpSource().name() + ", that the ID token has not expired, and that the"
                + " identity provider in IAM accepts its issuer, audience and subject";
        try {
            String token = send(
                    LOG_IN,
                    Map.of("id_token", Map.of("id", idToken)),
                    new Proof("X-Idp-Id", login.idpId(), idToken, advice),
                    deadline,
                    LoginToken::valueIn);
            // IAM is moving the token from the body to the header.
            Map<String, ?> options = Map.of("id", token, "duration_seconds", KEY_LIFE.toSeconds());
            return send(
                    CREATE_KEY,
                    IamApi.identity("token", options),
                    new Proof("X-Auth-Token", token, idToken, advice),
                    deadline,
                    TemporaryKeys::read);
        } catch (ServiceException e) {
            if (!IamApi.blamesASetting(e)) {
                throw e;
            }
            ConfigurationException refusal = login.idpSource()
                    .refuse("names an identity provider whose login was refused: " + e.getMessage(), advice + ".");
            refusal.initCause(e);
            throw refusal;
        }
    }

    private <T> T send(
            Operation operation, Map<String, ?> auth, Proof proof, Deadline deadline, ResponseHandler<T> handler) {
        return pipeline.execute(
                new LoginContext(Objects.requireNonNull(account), proof),
                Protocol.JSON,
                OperationRequest.of(operation, Map.of(), Json.bytes(Map.of("auth", auth))),
                deadline,
                handler);
    }

    /** One header. No lock is known for bad ID tokens, so refusals are not counted. */
    private record Proof(String header, String value, String idToken, String check) implements Authenticator {

        @Override
        public void authenticate(HttpRequest request) {
            request.headers().put(header, value);
        }

        /** An error may quote a single part of the token. */
        @Override
        public void addTo(Secrets secrets) {
            secrets.add(idToken);
            if (Secrets.holdsJwt(idToken)) {
                List.of(idToken.split("\\.", -1)).forEach(secrets::add);
            }
        }

        @Override
        public @Nullable String advice(CloudError error) {
            return error.refusesCredentials() ? check : null;
        }

        @Override
        public String toString() {
            return "Proof[" + header + "]";
        }
    }
}

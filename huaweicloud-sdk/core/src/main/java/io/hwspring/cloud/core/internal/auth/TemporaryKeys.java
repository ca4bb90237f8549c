package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.endpoint.Endpoint;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.http.Exchange;
import io.hwspring.cloud.core.internal.http.Message;
import io.hwspring.cloud.core.internal.http.NoReplyException;
import io.hwspring.cloud.core.internal.http.Response;
import io.hwspring.cloud.core.internal.http.Transport;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.text.JsonTree;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Reads temporary keys, and fetches those that a server or a container is given by its surroundings. */
public final class TemporaryKeys {

    static final String CONTAINER_URL = "HC_CONTAINER_CREDENTIALS_FULL_URI";
    static final String CONTAINER_TOKEN_FILE = "HC_CONTAINER_AUTHORIZATION_TOKEN_FILE";

    private static final Duration LIMIT = Duration.ofSeconds(3);

    private TemporaryKeys() {}

    /** IAM and the metadata service use one set of field names, and the container endpoint another. */
    public static HuaweiCloudCredentials read(Reply reply) {
        JsonTree body = JsonTree.parse(reply.buffer(), reply.length());
        JsonTree key = body.get(body.fields().containsKey("credentials") ? "credentials" : "credential");
        String access = key.firstText("access", "accessKeyId");
        String secret = key.firstText("secret", "secretAccessKey");
        String token = key.firstText("securitytoken", "securityToken");
        if (access == null || secret == null || token == null) {
            throw new IllegalArgumentException("it holds no temporary key");
        }
        Instant expiry = key.get(key.fields().containsKey("expiration") ? "expiration" : "expires_at")
                .instant();
        return HuaweiCloudCredentials.ofTemporaryKey(access, secret, token, expiry);
    }

    static HuaweiCloudCredentials fromMetadata(Endpoint service, Property source, Transport transport, Budget budget) {
        Response reply = askMetadata(service, source, transport, budget);
        if (reply.status() == 401 && text(reply).contains("Agency")) {
            throw source.refuse(
                    "is on, but this server has no agency", "Attach an agency to the server in the console.");
        }
        return read(reply.status() == 401 ? askMetadata(service, source, transport, budget) : reply, source);
    }

    private static Response askMetadata(Endpoint service, Property source, Transport transport, Budget budget) {
        Message tokenRequest = new Message(
                        "PUT", service, service.prefix() + "/meta-data/latest/api/token", "", null, null)
                .header("X-Metadata-Token-Ttl-Seconds", "21600");
        Response token = send(tokenRequest, source, transport, budget);
        Message keyRequest =
                new Message("GET", service, service.prefix() + "/openstack/latest/securitykey", "", null, null);
        // Older hosts have no tokens, and answer without one.
        if (token.status() == 200) {
            keyRequest.header("X-Metadata-Token", text(token));
        }
        return send(keyRequest, source, transport, budget);
    }

    static HuaweiCloudCredentials fromContainer(
            String url, @Nullable String tokenFile, Transport transport, Budget budget) {
        Property source = new Property(CONTAINER_URL);
        Message request;
        try {
            request = Message.to("POST", new URI(url), "{}".getBytes(StandardCharsets.UTF_8), source);
        } catch (URISyntaxException e) {
            throw source.refuse("is not a URL", "Leave it as the cluster sets it.");
        }
        request.header("Content-Type", "application/json").header("Authorization", containerToken(tokenFile));
        return read(send(request, source, transport, budget), source);
    }

    /** Read each time, because the cluster rotates it. */
    private static String containerToken(@Nullable String file) {
        Property source = new Property(CONTAINER_TOKEN_FILE);
        try {
            String token = file == null ? "" : Files.readString(Path.of(file)).strip();
            if (!token.isEmpty()) {
                return token;
            }
        } catch (IOException | InvalidPathException e) {
            throw source.refuse("names a file that cannot be read: " + e, "Check the pod's identity association.");
        }
        throw source.refuse("does not name a file with a token", "Check the pod's identity association.");
    }

    private static Response send(Message request, Property source, Transport transport, Budget budget) {
        Duration limit = Duration.ofNanos(Math.min(LIMIT.toNanos(), budget.remainingNanos()));
        try {
            return transport.send(new Exchange(request, Exchange.Credential.NONE, new Budget(limit, 1)).direct());
        } catch (NoReplyException e) {
            String why = e.kind() == NoReplyException.Kind.OUT_OF_TIME
                    ? "no reply within " + limit.toMillis() + " ms"
                    : e.getMessage();
            throw new TransportException(
                    "No temporary key from " + request.endpoint() + " (" + source.name() + "): " + why,
                    false,
                    e.getCause());
        }
    }

    private static HuaweiCloudCredentials read(Response reply, Property source) {
        try {
            return read(reply);
        } catch (IllegalArgumentException e) {
            throw new HuaweiCloudException("The source of temporary keys (" + source.name() + ") answered HTTP "
                    + reply.status() + ", and " + e.getMessage());
        }
    }

    private static String text(Response reply) {
        return new String(reply.buffer(), 0, reply.length(), StandardCharsets.UTF_8).strip();
    }
}

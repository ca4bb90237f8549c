package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.Exchange;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.HttpResponse;
import io.hwspring.cloud.core.internal.http.NoReplyException;
import io.hwspring.cloud.core.internal.http.Transport;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.core.internal.wire.Types;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads temporary keys, and fetches those that a server or a container is given by its host. */
public final class TemporaryKeys {

    static final String CONTAINER_URL = "HC_CONTAINER_CREDENTIALS_FULL_URI";
    static final String CONTAINER_TOKEN_FILE = "HC_CONTAINER_AUTHORIZATION_TOKEN_FILE";

    private static final Duration LIMIT = Duration.ofSeconds(3);

    private TemporaryKeys() {}

    /** IAM and the metadata service use one set of field names, and the container endpoint another. */
    public static HuaweiCloudCredentials read(OperationResponse reply) {
        Map<String, @Nullable Object> body = Json.fields(reply.buffer(), reply.length());
        Object key = body.get(body.containsKey("credentials") ? "credentials" : "credential");
        String access = Trees.text(key, "access", "accessKeyId");
        String secret = Trees.text(key, "secret", "secretAccessKey");
        String token = Trees.text(key, "securitytoken", "securityToken");
        if (access == null || secret == null || token == null) {
            throw new IllegalArgumentException("it holds no temporary key");
        }
        Instant expiry = Types.TIMESTAMP.fromTree(Trees.text(key, "expiration", "expires_at"));
        return HuaweiCloudCredentials.ofTemporaryKey(access, secret, token, expiry);
    }

    static HuaweiCloudCredentials fromMetadata(
            Endpoint service, Property source, Transport transport, Deadline deadline) {
        HttpResponse reply = askMetadata(service, source, transport, deadline);
        if (reply.status() == 401 && text(reply).contains("Agency")) {
            throw source.refuse(
                    "is on, but this server has no agency", "Attach an agency to the server in the console.");
        }
        return read(reply.status() == 401 ? askMetadata(service, source, transport, deadline) : reply, source);
    }

    private static HttpResponse askMetadata(Endpoint service, Property source, Transport transport, Deadline deadline) {
        HttpRequest tokenRequest = new HttpRequest(
                        "PUT", service, service.prefix() + "/meta-data/latest/api/token", "", null, null)
                .header("X-Metadata-Token-Ttl-Seconds", "21600");
        HttpResponse token = send(tokenRequest, source, transport, deadline);
        HttpRequest keyRequest =
                new HttpRequest("GET", service, service.prefix() + "/openstack/latest/securitykey", "", null, null);
        // Older hosts have no tokens, and answer without one.
        if (token.status() == 200) {
            keyRequest.header("X-Metadata-Token", text(token));
        }
        return send(keyRequest, source, transport, deadline);
    }

    static HuaweiCloudCredentials fromContainer(
            String url, @Nullable String tokenFile, Transport transport, Deadline deadline) {
        Property source = new Property(CONTAINER_URL);
        HttpRequest request;
        try {
            request = HttpRequest.to("POST", new URI(url), "{}".getBytes(StandardCharsets.UTF_8), source);
        } catch (URISyntaxException e) {
            throw source.refuse("is not a URL", "Leave it as the cluster sets it.");
        }
        request.header("Content-Type", "application/json").header("Authorization", containerToken(tokenFile));
        return read(send(request, source, transport, deadline), source);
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

    private static HttpResponse send(HttpRequest request, Property source, Transport transport, Deadline deadline) {
        Duration limit = Duration.ofNanos(Math.min(LIMIT.toNanos(), deadline.remainingNanos()));
        try {
            return transport.send(new Exchange(request, Exchange.Authentication.NONE, Deadline.after(limit)).direct());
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

    private static HuaweiCloudCredentials read(HttpResponse reply, Property source) {
        try {
            return read(reply);
        } catch (IllegalArgumentException e) {
            throw new HuaweiCloudException("The source of temporary keys (" + source.name() + ") answered HTTP "
                    + reply.status() + ", and " + e.getMessage());
        }
    }

    private static String text(HttpResponse reply) {
        return new String(reply.buffer(), 0, reply.length(), StandardCharsets.UTF_8).strip();
    }
}

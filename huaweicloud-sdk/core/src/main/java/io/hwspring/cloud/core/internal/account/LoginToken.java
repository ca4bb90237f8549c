package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.endpoint.Catalog;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.core.internal.wire.Types;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The result of a login. */
record LoginToken(
        String value,
        Instant expiresAt,
        @Nullable String projectId,
        @Nullable String domainId,
        @Nullable String region,
        Catalog catalog) {

    /** @param secure whether the login used TLS */
    static LoginToken read(OperationResponse response, ServiceNames names, boolean secure, CloudClock clock) {
        Object token = Json.fields(response.buffer(), response.length()).get("token");
        String projectId = Trees.text(token, "project/id");
        return new LoginToken(
                valueIn(response),
                Objects.requireNonNullElse(
                        Types.TIMESTAMP.fromTree(Trees.text(token, "expires_at")),
                        Instant.ofEpochMilli(clock.millis()).plus(Duration.ofHours(24))),
                projectId,
                Trees.text(token, "domain/id", "user/domain/id"),
                Regions.ofProject(Trees.text(token, "project/name")),
                new Catalog(Trees.list(token, "catalog"), names, Objects.requireNonNullElse(projectId, ""), secure));
    }

    static String valueIn(OperationResponse response) {
        String header = response.header("X-Subject-Token");
        if (header == null || header.isBlank()) {
            throw new IllegalArgumentException("it has no X-Subject-Token header");
        }
        return header;
    }

    @Override
    public String toString() {
        return "LoginToken[until " + expiresAt + "]";
    }
}

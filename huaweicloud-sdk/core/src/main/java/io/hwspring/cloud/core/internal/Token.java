package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.endpoint.Catalog;
import io.hwspring.cloud.core.internal.text.JsonTree;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The result of a login. */
final class Token {

    final String value;
    final Instant expiresAt;
    final @Nullable String projectId;
    final @Nullable String domainId;
    final @Nullable String region;
    final Catalog catalog;

    Token(Reply reply, boolean secure, CloudClock clock) {
        String header = reply.header("X-Subject-Token");
        if (header == null || header.isBlank()) {
            throw new IllegalArgumentException("it has no X-Subject-Token header");
        }
        value = header;
        JsonTree token = JsonTree.parse(reply.buffer(), reply.length()).get("token");
        expiresAt = Objects.requireNonNullElse(
                token.get("expires_at").instant(),
                Instant.ofEpochMilli(clock.millis()).plus(Duration.ofHours(24)));
        projectId = token.get("project").get("id").text();
        String scopeId = token.get("domain").get("id").text();
        domainId = scopeId != null
                ? scopeId
                : token.get("user").get("domain").get("id").text();
        region = Project.regionOf(token.get("project").get("name").text());
        catalog = new Catalog(token.get("catalog"), Objects.requireNonNullElse(projectId, ""), secure);
    }
}

package io.hwspring.cloud.emulator.internal.kit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A successful call that changed something.
 *
 * @param id the request id
 * @param action such as {@code createVpc}
 * @param projectId null for a global service
 * @param resourceId empty when unknown, as is the name
 */
public record Change(
        String id,
        Instant time,
        String userId,
        String userName,
        String sourceIp,
        String service,
        @Nullable String projectId,
        String action,
        String resourceType,
        String resourceId,
        String resourceName,
        int status) {}

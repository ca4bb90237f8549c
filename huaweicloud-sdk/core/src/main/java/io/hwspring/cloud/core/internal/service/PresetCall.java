package io.hwspring.cloud.core.internal.service;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A call that the runtime makes by itself: a probe or a poll.
 *
 * @param idParameter the query parameter that takes the id; null if the path does, or there is none
 * @param takesEnterpriseProject whether the configured enterprise project goes into the query
 */
public record PresetCall(
        Operation operation,
        Map<String, String> query,
        @Nullable String idParameter,
        boolean takesEnterpriseProject) {}

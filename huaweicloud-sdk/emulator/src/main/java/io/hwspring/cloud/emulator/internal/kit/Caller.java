package io.hwspring.cloud.emulator.internal.kit;

import org.jspecify.annotations.Nullable;

/**
 * Who is calling.
 *
 * @param project null when the call is for a global service
 */
public record Caller(
        String userId, String userName, @Nullable Project project) {}

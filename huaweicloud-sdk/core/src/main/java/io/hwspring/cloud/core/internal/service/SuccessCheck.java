package io.hwspring.cloud.core.internal.service;

import org.jspecify.annotations.Nullable;

/**
 * How to tell that a 2xx reply holds an error.
 *
 * @param errorAt where error fields can stand beside the result, empty for the top; null if they only ever stand in
 *     its place
 * @param successCode the code by which those fields report a success
 */
public record SuccessCheck(
        @Nullable String errorAt, @Nullable String successCode) {}

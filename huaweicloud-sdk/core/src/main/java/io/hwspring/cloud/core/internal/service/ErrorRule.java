package io.hwspring.cloud.core.internal.service;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a model says about some errors. An error must meet every condition that is given.
 *
 * @param kind null where the rule only gives advice
 * @param statuses empty for any
 * @param codes empty for any
 * @param text a piece of the cloud's text, in any letter case
 * @param advice what to check; {@code {account}} stands for the prefix of the account's properties
 * @param anyService whether it also holds where another service passes the code on
 */
public record ErrorRule(
        @Nullable ErrorKind kind,
        List<Integer> statuses,
        List<String> codes,
        @Nullable String text,
        @Nullable String advice,
        boolean anyService) {}

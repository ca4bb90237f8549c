package io.hwspring.cloud.core.internal.service;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names by which settings and the token's catalog give a service an address. All are in lower case, without
 * punctuation.
 *
 * @param aliases other names of the whole service
 * @param families parts of its API that can have an address of their own; the first that matches a path wins
 * @param retired names of retired versions, each with the base path that it had before its version; any other name
 *     of the service beats them
 * @param pathRoot the segment before the version in every path, which an address must not repeat
 */
public record EndpointNames(
        List<String> aliases,
        List<Family> families,
        Map<String, String> retired,
        @Nullable String pathRoot) {

    public static EndpointNames of(String... aliases) {
        return new EndpointNames(List.of(aliases), List.of(), Map.of(), null);
    }

    /** The paths that begin with one of {@code paths} and do not contain {@code except}. */
    public record Family(
            String name,
            List<String> aliases,
            List<String> paths,
            @Nullable String except) {}
}

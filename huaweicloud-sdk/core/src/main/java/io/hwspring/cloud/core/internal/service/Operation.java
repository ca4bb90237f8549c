package io.hwspring.cloud.core.internal.service;

import java.util.List;
import java.util.Set;

/**
 * What is the same in every call of one operation.
 *
 * @param service the service's id, such as {@code iam}
 * @param name the Java call without its client, such as {@code users.get}; the metrics' {@code operation} tag
 * @param path a template, in which {@code {project_id}} and {@code {domain_id}} stand for the account's own
 * @param errorRules tried before those of the service
 */
public record Operation(
        String service, String name, String method, String path, Set<Flag> flags, List<ErrorRule> errorRules) {

    public Operation(String service, String name, String method, String path, Set<Flag> flags) {
        this(service, name, method, path, flags, List.of());
    }

    public static Operation of(String service, String name, String method, String path, Flag... flags) {
        return new Operation(service, name, method, path, Set.of(flags));
    }

    public Operation withErrorRules(ErrorRule... rules) {
        return new Operation(service, name, method, path, flags, List.of(rules));
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    /** Where an operation departs from what its service and method imply. */
    public enum Flag {
        /** Repeating it is safe although its method is POST or PATCH, as with a query in a body. */
        REPEATABLE,
        /** Repeating it is unsafe although its method is PUT or DELETE. */
        NOT_REPEATABLE,
        /** It is sent with neither signature nor token, as a password login is. */
        ANONYMOUS,
        /** It takes the account's scope although its service is regional. */
        DOMAIN_SCOPE,
        /** It needs no id, and so no look-up of one. */
        UNSCOPED,
        /** It is a login or look-up made for another call, which must not take this one's failure for its own. */
        AUXILIARY,
        /** It goes to the region's own host of a global service, if there is one. */
        PREFERS_REGION,
        /** Its body carries a password that the cloud checks, so a 401 says nothing about our own credentials. */
        CHECKS_PASSWORD,
        /** Its reply describes a job, so error fields in a 200 are not the call's own. */
        DESCRIBES_JOB,
        /** It succeeds with 300, as OpenStack's lists of versions do. */
        MULTIPLE_CHOICES,
        /** The body of a success is not read: the handler takes it with {@link OperationResponse#openBody()}. */
        STREAMS_RESPONSE
    }
}

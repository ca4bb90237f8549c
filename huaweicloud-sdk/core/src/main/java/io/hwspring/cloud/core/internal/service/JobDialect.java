package io.hwspring.cloud.core.internal.service;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a service starts and reports its jobs. {@code @jobs} in the models' {@code traits.smithy} explains each part. */
public record JobDialect(
        PresetCall poll,
        Start start,
        Status status,
        @Nullable Parts parts) {

    /** The reply that starts a job. */
    public record Start(List<String> idAt, List<String> resourceIdsAt, boolean always, boolean heldByOrder) {}

    /** The reply to a poll. */
    public record Status(
            String at,
            List<String> succeeded,
            List<String> failed,
            List<String> unpaid,
            List<String> errorCodeAt,
            List<String> reasonAt,
            @Nullable String percentAt,
            @Nullable String entitiesAt,
            @Nullable String entity) {}

    /** A job's parts, each of which reads as the job does. */
    public record Parts(
            List<String> at,
            @Nullable String totalAt,
            List<String> reasonAt,
            @Nullable Tally tally) {}

    /** The counts of a job whose parts are too many to give each one's reason. */
    public record Tally(String succeededAt, String failedAt, String nameAt, String noun) {}
}

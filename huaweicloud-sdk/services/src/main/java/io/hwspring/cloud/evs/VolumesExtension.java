package io.hwspring.cloud.evs;

import io.hwspring.cloud.common.model.TagValues;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.core.internal.job.JobResult;
import io.hwspring.cloud.core.internal.job.JobSubmission;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import io.hwspring.cloud.core.internal.paging.PageSource;
import io.hwspring.cloud.core.internal.paging.Paging;
import io.hwspring.cloud.core.internal.paging.RemotePager;
import io.hwspring.cloud.evs.internal.AcceptedDeletion;
import io.hwspring.cloud.evs.model.UnsubscribeResult;
import io.hwspring.cloud.evs.model.VolumeStatus;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The hand-written methods of {@link Volumes}. */
final class VolumesExtension {

    private static final int MOST_UNSUBSCRIBED = 60;

    private VolumesExtension() {}

    /** Deletes a pay-per-use volume that no server has attached. Pre-paid ones take {@code unsubscribe}. */
    static Job<@Nullable Void> delete(Volumes volumes, String volumeId) {
        AcceptedDeletion reply = volumes.sendDelete(volumeId);
        String jobId = reply.jobId();
        if (jobId == null || jobId.isBlank()) {
            return new VolumeDeletion(volumes, volumeId, reply.extras());
        }
        JobSubmission submission = new JobSubmission(jobId, null, List.of(), reply.extras(), false);
        return new RemoteJob<@Nullable Void>(volumes.executor(), "evs", "volumes.delete", submission, JobResult.none());
    }

    /** As {@code delete}, but the result is false if there was nothing to delete. */
    static Job<Boolean> deleteIfExists(Volumes volumes, String volumeId) {
        // The cloud refuses to delete a volume again while it is at it.
        return Lookup.unlessAbsent(
                false,
                () -> VolumeStatus.DELETING.equals(volumes.get(volumeId).status())
                        ? new VolumeDeletion(volumes, volumeId, Map.of())
                        : delete(volumes, volumeId));
    }

    /**
     * Ends the subscriptions of up to 60 pre-paid volumes, which deletes them. A volume that the cloud refuses has a
     * result with the status {@code FAIL}; that is not an exception.
     */
    static List<UnsubscribeResult> unsubscribe(Volumes volumes, List<String> volumeIds) {
        if (volumeIds != null && volumeIds.size() > MOST_UNSUBSCRIBED) {
            throw new IllegalArgumentException("evs volumes.unsubscribe: a call takes " + MOST_UNSUBSCRIBED
                    + " volumes at most, not " + volumeIds.size());
        }
        return volumes.sendUnsubscribe(volumeIds).stream()
                .flatMap(batch -> batch.results().stream())
                .toList();
    }

    /** Lists the tag keys and values in use on the project's volumes. */
    static Pager<TagValues> listTags(Volumes volumes) {
        return new RemotePager<>(new TagsInUse(volumes), Paging.NONE);
    }

    /** EVS sends a map where the other services send a list. */
    private record TagsInUse(Volumes volumes) implements PageSource<TagValues> {

        @Override
        public String name() {
            return "evs volumes.listTags";
        }

        @Override
        public List<TagValues> fetch(Map<String, Object> parameters, Map<String, @Nullable Object> rest) {
            return volumes.readTagValues().entrySet().stream()
                    .map(tag -> TagValues.builder()
                            .key(tag.getKey())
                            .values(tag.getValue())
                            .build())
                    .toList();
        }

        @Override
        public @Nullable String idOf(TagValues tag) {
            return tag.key();
        }
    }
}

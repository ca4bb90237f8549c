package io.hwspring.cloud.evs;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.WaitFailedException;
import io.hwspring.cloud.evs.model.Volume;
import io.hwspring.cloud.evs.model.VolumeStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The deletion of a volume for which the cloud names no job, so that only the volume tells how far it is. */
record VolumeDeletion(Volumes volumes, String volumeId, Map<String, @Nullable Object> extras)
        implements Job<@Nullable Void> {

    @Override
    public String id() {
        return "";
    }

    @Override
    public Optional<String> orderId() {
        return Optional.empty();
    }

    @Override
    public List<String> resourceIds() {
        return List.of(volumeId);
    }

    @Override
    public JobProgress poll() {
        try {
            Volume volume = volumes.get(volumeId);
            return VolumeStatus.ERROR_DELETING.equals(volume.status())
                    ? JobProgress.failed(null, volumeId + " is " + volume.status())
                    : JobProgress.of(JobState.RUNNING, 0);
        } catch (NotFoundException e) {
            return JobProgress.of(JobState.SUCCEEDED, 100);
        }
    }

    @Override
    @SuppressWarnings("NullAway") // it misses that the result of this job is nullable
    public @Nullable Void await(Duration timeout) {
        try {
            volumes.waitUntilDeleted(volumeId, timeout);
            return null;
        } catch (WaitFailedException e) {
            String reason = volumeId + " is " + e.status();
            throw new JobFailedException(this + " failed: " + reason, id(), null, reason, resourceIds());
        }
    }

    @Override
    public String toString() {
        return "evs volumes.delete of " + volumeId;
    }
}

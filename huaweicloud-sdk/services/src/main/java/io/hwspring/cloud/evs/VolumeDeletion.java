package io.hwspring.cloud.evs;

import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.internal.job.CloudJob;
import io.hwspring.cloud.core.internal.service.Absence;
import io.hwspring.cloud.core.internal.service.WaitName;
import io.hwspring.cloud.evs.model.Volume;
import io.hwspring.cloud.evs.model.VolumeStatus;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The deletion of a volume for which the cloud names no job, so that only the volume tells how far it is. */
final class VolumeDeletion extends CloudJob<@Nullable Void> {

    private final Volumes volumes;
    private final String volumeId;
    private final Map<String, @Nullable Object> extras;
    private volatile JobProgress last = JobProgress.of(JobState.RUNNING, 0);

    VolumeDeletion(Volumes volumes, String volumeId, Map<String, @Nullable Object> extras) {
        super(volumes.executor(), new WaitName("evs", "volumes.delete"));
        this.volumes = volumes;
        this.volumeId = volumeId;
        this.extras = extras;
    }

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
    public Map<String, @Nullable Object> extras() {
        return extras;
    }

    @Override
    public JobProgress poll() {
        JobProgress progress = Absence.orEmpty(() -> volumes.get(volumeId))
                .map(this::progressOf)
                .orElse(JobProgress.of(JobState.SUCCEEDED, 100));
        last = progress;
        return progress;
    }

    private JobProgress progressOf(Volume volume) {
        return VolumeStatus.ERROR_DELETING.equals(volume.status())
                ? JobProgress.failed(null, volumeId + " is " + volume.status())
                : JobProgress.of(JobState.RUNNING, 0);
    }

    @Override
    protected JobProgress latest() {
        return last;
    }

    @Override
    @SuppressWarnings("NullAway") // it misses that the result of this job is nullable
    protected Optional<Supplier<@Nullable Void>> pollForResult(Instant began) {
        JobProgress progress = poll();
        if (progress.state() == JobState.FAILED) {
            String reason = progress.failureReason();
            throw new JobFailedException(this + " failed: " + reason, id(), null, reason, resourceIds());
        }
        return progress.isDone() ? Optional.of(() -> null) : Optional.empty();
    }

    @Override
    public String toString() {
        return "evs volumes.delete of " + volumeId;
    }
}

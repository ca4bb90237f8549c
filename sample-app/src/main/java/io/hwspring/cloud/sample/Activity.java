package io.hwspring.cloud.sample;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.NotFoundException;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The jobs that this console has started. They are polled when the page asks, so no thread waits for them. */
@Service
class Activity {

    private static final int FINISHED_JOBS_KEPT = 4;

    /** One reading of a job; {@code problem} says why it failed, or why it could not be read. */
    record Entry(
            String id,
            String title,
            List<String> serverIds,
            JobState state,
            int percent,
            @Nullable String problem) {}

    private final Deque<Tracked> jobs = new ConcurrentLinkedDeque<>();

    Entry track(String title, Job<?> job, List<String> serverIds) {
        Tracked tracked = new Tracked(title, job, serverIds);
        jobs.addFirst(tracked);
        return tracked.entry(null);
    }

    /** The newest first. */
    List<Entry> poll() {
        List<Entry> entries = jobs.stream().map(Tracked::poll).toList();
        jobs.removeAll(jobs.stream()
                .filter(job -> job.progress.isDone())
                .skip(FINISHED_JOBS_KEPT)
                .toList());
        return entries;
    }

    private static final class Tracked {

        private final String title;
        private final Job<?> job;
        private final List<String> serverIds;
        private volatile JobProgress progress = JobProgress.of(JobState.RUNNING, 0);

        Tracked(String title, Job<?> job, List<String> serverIds) {
            this.title = title;
            this.job = job;
            this.serverIds = serverIds;
        }

        Entry poll() {
            try {
                if (!progress.isDone()) {
                    progress = job.poll();
                }
            } catch (NotFoundException e) {
                progress = JobProgress.failed(e.errorCode(), "The cloud no longer knows this job.");
            } catch (HuaweiCloudException e) {
                // The job goes on, and the next poll may well get through.
                return entry(e.getMessage());
            }
            return entry(progress.failureReason());
        }

        Entry entry(@Nullable String problem) {
            JobProgress now = progress;
            return new Entry(job.id(), title, serverIds, now.state(), now.percent(), problem);
        }
    }
}

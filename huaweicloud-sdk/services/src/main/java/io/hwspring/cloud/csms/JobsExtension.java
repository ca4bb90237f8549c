package io.hwspring.cloud.csms;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import java.util.List;

/** The hand-written methods of {@link Jobs}. */
final class JobsExtension {

    private JobsExtension() {}

    /** Picks up a {@link Job} that was started elsewhere or before a restart. Its list is empty: a poll names no version. */
    static Job<List<String>> follow(Jobs jobs, String jobId) {
        return RemoteJob.ofJob(jobs.executor(), "csms", jobId);
    }
}

package io.hwspring.cloud.evs;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import java.util.List;

/** The hand-written methods of {@link Jobs}. */
final class JobsExtension {

    private JobsExtension() {}

    /** Picks up a {@link Job} that was started elsewhere or before a restart. It returns its volumes' ids. */
    static Job<List<String>> follow(Jobs jobs, String jobId) {
        return RemoteJob.ofJob(jobs.executor(), "evs", jobId);
    }
}

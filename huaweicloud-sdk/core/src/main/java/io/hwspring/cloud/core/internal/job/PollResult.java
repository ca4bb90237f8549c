package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import java.util.List;

/** What one poll told. */
record PollResult(JobProgress progress, List<String> resourceIds) {

    /** Never 100%, which only the end is. */
    static JobProgress running(long ended, long total) {
        return JobProgress.of(JobState.RUNNING, total <= 0 ? 0 : (int) Math.min(99, ended * 100 / total));
    }

    /** For a job whose work has ended, but whose result is not ready. */
    static JobProgress nearlyDone() {
        return running(1, 1);
    }
}

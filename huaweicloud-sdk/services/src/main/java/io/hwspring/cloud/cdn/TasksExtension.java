package io.hwspring.cloud.cdn;

import io.hwspring.cloud.cdn.model.Task;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import java.util.Objects;

/** The hand-written methods of {@link Tasks}. */
final class TasksExtension {

    private TasksExtension() {}

    /** Reads a task of the last seven days, with all its URLs. One whose URLs failed is a result, not an exception. */
    static Task get(Tasks tasks, String taskId) {
        Task task = tasks.read(taskId);
        if (task.urls().size() >= Objects.requireNonNullElse(task.urlCount(), 0)) {
            return task;
        }
        return task.toBuilder().urls(tasks.listUrls(taskId).toList()).build();
    }

    /** Picks up a {@link Job} that was started elsewhere or before a restart. */
    static Job<Task> follow(Tasks tasks, String taskId) {
        return RemoteJob.ofJob(tasks.executor(), "cdn", taskId).map(ids -> get(tasks, taskId));
    }
}

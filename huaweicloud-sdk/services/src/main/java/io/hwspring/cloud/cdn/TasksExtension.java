package io.hwspring.cloud.cdn;

import io.hwspring.cloud.cdn.model.PreheatOptions;
import io.hwspring.cloud.cdn.model.RefreshOptions;
import io.hwspring.cloud.cdn.model.Task;
import io.hwspring.cloud.cdn.model.UrlType;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The hand-written methods of {@link Tasks}. */
final class TasksExtension {

    private static final int MOST_FILES = 1000;
    private static final int MOST_DIRECTORIES = 100;

    private TasksExtension() {}

    /** Drops one file from the caches, even if its URL ends in a slash. For a directory, use {@code refreshDirectories}. */
    static Job<Task> refresh(Tasks tasks, String url) {
        return refresh(tasks, Collections.singletonList(url));
    }

    /** Drops one file from the caches, or a directory if the options' {@code type} says so. */
    static Job<Task> refresh(Tasks tasks, String url, RefreshOptions options) {
        return refresh(tasks, Collections.singletonList(url), options);
    }

    /**
     * Drops up to 1,000 files from the caches. A URL stands for one file even if it ends in a slash; for directories,
     * use {@code refreshDirectories}. The job fails if any URL does.
     */
    static Job<Task> refresh(Tasks tasks, List<String> urls) {
        return refresh(tasks, urls, RefreshOptions.builder().build());
    }

    /**
     * Drops up to 1,000 files from the caches, or up to 100 directories if the options' {@code type} says so. The job
     * fails if any URL does.
     */
    static Job<Task> refresh(Tasks tasks, List<String> urls, RefreshOptions options) {
        if (options != null && UrlType.DIRECTORY.equals(options.type())) {
            checkCount("refresh", urls, MOST_DIRECTORIES, "directories");
        } else {
            checkCount("refresh", urls, MOST_FILES, "files");
        }
        return tasks.sendRefresh(urls, options);
    }

    /** Drops everything under a directory from the caches. Its URL has a scheme, and ends in a slash. */
    static Job<Task> refreshDirectories(Tasks tasks, String url) {
        return refreshDirectories(tasks, Collections.singletonList(url));
    }

    /** Drops everything under up to 100 directories from the caches. Each URL has a scheme, and ends in a slash. */
    static Job<Task> refreshDirectories(Tasks tasks, List<String> urls) {
        return refresh(
                tasks, urls, RefreshOptions.builder().type(UrlType.DIRECTORY).build());
    }

    /** Loads a file into the caches. */
    static Job<Task> preheat(Tasks tasks, String url) {
        return preheat(tasks, Collections.singletonList(url));
    }

    /** Loads a file into the caches. */
    static Job<Task> preheat(Tasks tasks, String url, PreheatOptions options) {
        return preheat(tasks, Collections.singletonList(url), options);
    }

    /** Loads up to 1,000 files into the caches. The job fails if any URL does. */
    static Job<Task> preheat(Tasks tasks, List<String> urls) {
        return preheat(tasks, urls, PreheatOptions.builder().build());
    }

    /** Loads up to 1,000 files into the caches. The job fails if any URL does. */
    static Job<Task> preheat(Tasks tasks, List<String> urls, PreheatOptions options) {
        checkCount("preheat", urls, MOST_FILES, "files");
        return tasks.sendPreheat(urls, options);
    }

    /** The URLs are not split, since a job stands for one task. */
    private static void checkCount(String verb, @Nullable List<String> urls, int most, String noun) {
        if (urls != null && urls.size() > most) {
            throw new IllegalArgumentException(
                    "cdn tasks." + verb + ": a task takes " + most + " " + noun + " at most, not " + urls.size());
        }
    }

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

package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.internal.service.JobDialect;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a job in its service's own terms. */
final class JobPoller {

    private static final int MOST_PARTS_NAMED = 10;

    private final RequestExecutor executor;
    private final JobDialect dialect;
    private final JobDialect.Status status;

    JobPoller(RequestExecutor executor, JobDialect dialect) {
        this.executor = executor;
        this.dialect = dialect;
        this.status = dialect.status();
    }

    /** @param entity the one that names what is made; null for the service's usual one */
    PollResult poll(String jobId, @Nullable String entity) {
        Object job = PresetCalls.read(executor, dialect.poll(), jobId);
        JobDialect.Parts layout = dialect.parts();
        List<Object> parts = new ArrayList<>();
        for (String path : layout == null ? List.<String>of() : layout.at()) {
            Trees.list(job, path).stream().filter(Objects::nonNull).forEach(parts::add);
        }
        String key = entity != null ? entity : status.entity();
        List<String> ids = key == null
                ? List.of(jobId)
                : texts(
                                Stream.concat(Stream.of(job), parts.stream()).toList(),
                                List.of(status.entitiesAt() + "/" + key, key))
                        .distinct()
                        .toList();
        return new PollResult(progress(job, parts), ids);
    }

    private JobProgress progress(Object job, List<Object> parts) {
        JobDialect.Parts layout = dialect.parts();
        JobDialect.Tally tally = layout == null ? null : layout.tally();
        List<Object> failed =
                parts.stream().filter(part -> is(part, status.failed())).toList();
        long failures = Math.max(failed.size(), tally == null ? 0 : count(job, tally.failedAt()));
        boolean succeeded = is(job, status.succeeded());
        if (is(job, status.failed()) || (succeeded && failures > 0)) {
            return layout != null && tally != null
                    ? summary(job, failed, failures, layout, tally)
                    : failure(job, failed);
        } else if (succeeded) {
            return JobProgress.of(JobState.SUCCEEDED, 100);
        } else if (is(job, status.unpaid())) {
            return JobProgress.of(JobState.AWAITING_PAYMENT, 0);
        } else if (layout == null) {
            String percent = status.percentAt() == null
                    ? ""
                    : Trees.textOr(job, status.percentAt(), "").replace("%", "");
            return PollResult.running(percent.matches("\\d{1,3}") ? Integer.parseInt(percent) : 0, 100);
        }
        long successes = tally != null
                ? count(job, tally.succeededAt())
                : parts.stream().filter(part -> is(part, status.succeeded())).count();
        return PollResult.running(successes + failures, Math.max(parts.size(), count(job, layout.totalAt())));
    }

    private JobProgress failure(Object job, List<Object> failedParts) {
        List<Object> sources =
                Stream.concat(failedParts.stream(), Stream.of(job)).toList();
        JobDialect.Parts layout = dialect.parts();
        String reason = Stream.concat(
                        texts(sources, status.reasonAt()),
                        texts(failedParts, layout == null ? List.of() : layout.reasonAt()))
                .distinct()
                .collect(Collectors.joining("; "));
        return JobProgress.failed(
                texts(sources, status.errorCodeAt()).findFirst().orElse(null), reason.isEmpty() ? null : reason);
    }

    private static JobProgress summary(
            Object job, List<Object> failedParts, long failures, JobDialect.Parts layout, JobDialect.Tally tally) {
        String some = failedParts.stream()
                .limit(MOST_PARTS_NAMED)
                .map(part -> Trees.text(part, tally.nameAt()) + " ("
                        + texts(List.of(part), layout.reasonAt()).findFirst().orElse("no reason given") + ")")
                .collect(Collectors.joining(", "));
        return JobProgress.failed(
                null, failures + " of " + count(job, layout.totalAt()) + " " + tally.noun() + " failed: " + some);
    }

    /** In any letter case. A word that ends in a star stands for all that begin so. */
    private boolean is(Object job, List<String> words) {
        String word = Trees.textOr(job, status.at(), "");
        return words.stream()
                .anyMatch(each -> each.endsWith("*")
                        ? word.regionMatches(true, 0, each, 0, each.length() - 1)
                        : word.equalsIgnoreCase(each));
    }

    private static long count(Object tree, @Nullable String path) {
        return path == null ? 0 : Objects.requireNonNullElse(Trees.number(tree, path), 0L);
    }

    /** Of each tree, the text at the first path that has any. */
    private static Stream<String> texts(List<Object> trees, List<String> paths) {
        return trees.stream()
                .map(tree -> Trees.text(tree, paths.toArray(String[]::new)))
                .filter(Objects::nonNull);
    }
}

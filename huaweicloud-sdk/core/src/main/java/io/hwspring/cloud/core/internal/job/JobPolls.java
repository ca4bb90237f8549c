package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.internal.call.Caller;
import io.hwspring.cloud.core.internal.call.Operation;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.call.Request;
import io.hwspring.cloud.core.internal.wire.Envelope;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.core.internal.wire.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a job in its service's own terms. */
final class JobPolls {

    private JobPolls() {}

    /** @param idKey the entity that names what is made, such as {@code server_id} */
    static Reading poll(Caller caller, String service, String jobId, String idKey) {
        return switch (service) {
            case "rds" -> rds(get(caller, service, "jobs.get", "/v3/{project_id}/jobs", null, Map.of("id", jobId)));
            case "cdn" -> cdn(caller, jobId);
            default ->
                withSubJobs(get(caller, service, "jobs.get", "/v1/{project_id}/jobs/{job_id}", jobId, Map.of()), idKey);
        };
    }

    /** The form that ECS, EVS and IMS share. */
    private static Reading withSubJobs(Object job, String idKey) {
        List<Object> parts = new ArrayList<>();
        for (String path : List.of("entities/sub_jobs", "entities/sub_jobs_result", "entities/results")) {
            Trees.list(job, path).stream().filter(Objects::nonNull).forEach(parts::add);
        }
        List<Object> failed = parts.stream().filter(JobPolls::hasFailed).toList();
        List<String> ids = Stream.concat(Stream.of(job), parts.stream())
                .map(each -> Trees.text(each, "entities/" + idKey, idKey))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        String status = status(job, "status");
        if (hasFailed(job) || (status.equals("SUCCESS") && !failed.isEmpty())) {
            List<Object> sources =
                    Stream.concat(failed.stream(), Stream.of(job)).toList();
            String code = texts(sources, "error_code").findFirst().orElse(null);
            String reason = Stream.concat(texts(sources, "fail_reason"), texts(failed, "entities/errorcode_message"))
                    .distinct()
                    .collect(Collectors.joining("; "));
            return new Reading(JobProgress.failed(code, reason.isEmpty() ? null : reason), ids);
        }
        long ended = failed.size()
                + parts.stream()
                        .filter(part -> status(part, "status").equals("SUCCESS"))
                        .count();
        long total =
                Math.max(parts.size(), Objects.requireNonNullElse(Trees.number(job, "entities/sub_jobs_total"), 0L));
        JobProgress progress = switch (status) {
            case "SUCCESS" -> JobProgress.of(JobState.SUCCEEDED, 100);
            case "PENDING_PAYMENT" -> JobProgress.of(JobState.AWAITING_PAYMENT, 0);
            default -> running(ended, total);
        };
        return new Reading(progress, ids);
    }

    private static Reading rds(Object reply) {
        Object job = Trees.at(reply, "job");
        String percent =
                Objects.requireNonNullElse(Trees.text(job, "process"), "").replace("%", "");
        JobProgress progress = switch (status(job, "status")) {
            case "COMPLETED" -> JobProgress.of(JobState.SUCCEEDED, 100);
            case "FAILED" -> JobProgress.failed(Trees.text(job, "error_code"), Trees.text(job, "fail_reason"));
            default -> running(percent.matches("\\d{1,3}") ? Integer.parseInt(percent) : 0, 100);
        };
        return new Reading(
                progress, Stream.ofNullable(Trees.text(job, "instance/id")).toList());
    }

    /** A CDN task has no failed state: it is done, with a count of the URLs that failed. */
    private static Reading cdn(Caller caller, String taskId) {
        Map<String, String> query = new LinkedHashMap<>();
        query.put("page_number", "1");
        query.put("page_size", "10000");
        if (caller.enterpriseProjectId() != null) {
            query.put("enterprise_project_id", caller.enterpriseProjectId());
        }
        Object task = get(caller, "cdn", "tasks.get", "/v1.0/cdn/historytasks/{task_id}/detail", taskId, query);
        List<String> failures = Trees.list(task, "urls").stream()
                .filter(url -> status(url, "status").equals("FAILED"))
                .map(url -> Trees.text(url, "url") + " ("
                        + Objects.requireNonNullElse(Trees.text(url, "fail_desc", "fail_classify"), "no reason given")
                        + ")")
                .toList();
        long failed = Math.max(failures.size(), count(task, "failed"));
        JobProgress progress;
        if (!status(task, "status").equals("TASK_DONE")) {
            progress = running(count(task, "succeed") + failed, count(task, "total"));
        } else if (failed == 0) {
            progress = JobProgress.of(JobState.SUCCEEDED, 100);
        } else {
            String some = failures.stream().limit(10).collect(Collectors.joining(", "));
            progress = JobProgress.failed(null, failed + " of " + count(task, "total") + " URLs failed: " + some);
        }
        return new Reading(progress, List.of(taskId));
    }

    /**
     * An order, followed through BSS.
     *
     * @param needsIds whether it counts as running until its resources are listed, which can lag behind its status
     */
    static Reading order(Caller caller, String orderId, boolean needsIds) {
        Object reply =
                get(caller, "bss", "orders.get", "/v2/orders/customer-orders/details/{order_id}", orderId, Map.of());
        long status = count(reply, "order_info/status");
        if (status == 4) {
            return new Reading(JobProgress.failed(null, "The order was cancelled"), List.of());
        } else if (status != 5) {
            return new Reading(
                    JobProgress.of(status == 6 ? JobState.AWAITING_PAYMENT : JobState.RUNNING, 0), List.of());
        }
        List<String> ids = needsIds ? resourcesOf(caller, orderId) : List.of();
        boolean lagging = needsIds && ids.isEmpty();
        return new Reading(lagging ? running(1, 1) : JobProgress.of(JobState.SUCCEEDED, 100), ids);
    }

    private static List<String> resourcesOf(Caller caller, String orderId) {
        // "suscriptions" is the service's own spelling.
        Operation query = Operation.of(
                "bss",
                "subscriptions.list",
                "POST",
                "/v2/orders/suscriptions/resources/query",
                Operation.Flag.REPEATABLE);
        Set<String> ids = new LinkedHashSet<>();
        Object reply;
        boolean grew;
        do {
            byte[] body = Json.bytes(
                    Map.of("order_id", orderId, "only_main_resource", 1, "offset", ids.size(), "limit", 500));
            reply = caller.call(new Request(query, List.of(), List.of(), Map.of(), body, null), JobPolls::tree);
            grew = ids.addAll(texts(Trees.list(reply, "data"), "resource_id").toList());
        } while (grew && ids.size() < count(reply, "total_count"));
        return List.copyOf(ids);
    }

    private static Object get(
            Caller caller, String service, String name, String path, @Nullable String id, Map<String, String> query) {
        Operation operation = service.equals("cdn") || service.equals("bss")
                ? Operation.of(service, name, "GET", path)
                : Operation.of(service, name, "GET", path, Operation.Flag.DESCRIBES_JOB);
        List<String> ids = Stream.ofNullable(id).toList();
        return caller.call(
                new Request(operation, ids, List.copyOf(query.entrySet()), Map.of(), null, null), JobPolls::tree);
    }

    private static Object tree(Reply reply) {
        return new Envelope("").one(reply, Types.DOCUMENT);
    }

    private static JobProgress running(long ended, long total) {
        return JobProgress.of(JobState.RUNNING, total <= 0 ? 0 : (int) Math.min(99, ended * 100 / total));
    }

    private static boolean hasFailed(Object job) {
        return status(job, "status").startsWith("FAIL");
    }

    private static String status(@Nullable Object tree, String path) {
        return Objects.requireNonNullElse(Trees.text(tree, path), "").toUpperCase(Locale.ROOT);
    }

    private static long count(Object tree, String path) {
        return Objects.requireNonNullElse(Trees.number(tree, path), 0L);
    }

    private static Stream<String> texts(List<?> trees, String path) {
        return trees.stream().map(tree -> Trees.text(tree, path)).filter(Objects::nonNull);
    }
}

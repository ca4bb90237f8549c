package io.hwspring.cloud.emulator.internal.cdn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Refresh and preheat tasks. A task is a job: when that fails, each of its URLs does. */
final class TaskRoutes {
    static final Paging PAGING =
            Paging.pages("page_number", "page_size", 30, 10_000).total("total");
    private static final String V1 = "/v1.0/cdn";
    private static final String SCOPE = DomainRoutes.SCOPE;

    /** The kinds of task, with their limits in URLs. */
    private enum Kind {
        FILE_REFRESH("refresh", "file", 1000, 2000),
        DIR_REFRESH("refresh", "directory", 100, 100),
        PREHEAT("preheating", "file", 1000, 1000);

        private final String taskType;
        private final String fileType;
        private final int perTask;
        private final int perDay;

        Kind(String taskType, String fileType, int perTask, int perDay) {
            this.taskType = taskType;
            this.fileType = fileType;
            this.perTask = perTask;
            this.perDay = perDay;
        }
    }

    private TaskRoutes() {}

    static void register(Routes api) {
        api.post(
                        V1 + "/content/refresh-tasks",
                        c -> Obj.of(
                                "refresh_task",
                                refresh(c, c.body("refresh_task")).id()))
                .query(SCOPE);
        api.post(
                        V1 + "/content/preheating-tasks",
                        c -> Obj.of(
                                "preheating_task",
                                start(c, Kind.PREHEAT, c.body("preheating_task"))
                                        .id()))
                .query(SCOPE);
        api.post(
                        V1 + "/refreshtasks",
                        CdnApi.errorsInside200(
                                c -> withUrls(refresh(c, c.body("refreshTask"))).in("refreshTask")))
                .query(SCOPE);
        api.post(
                        V1 + "/preheatingtasks",
                        CdnApi.errorsInside200(c -> withUrls(start(c, Kind.PREHEAT, c.body("preheatingTask")))
                                .in("preheatingTask")))
                .query(SCOPE);
        api.list(V1 + "/historytasks", "tasks", TaskRoutes::history)
                .query(SCOPE, "start_date", "end_date", "order_field", "order_type")
                .filters("status", "file_type", "task_type")
                .paging(PAGING)
                .view((c, task) -> task.without(SCOPE));
        api.list(V1 + "/historytasks/{task_id}/detail", "urls", c -> urls(inPath(c)))
                .query(SCOPE)
                .filters("status")
                .contains("url")
                .paging(PAGING)
                .finish((c, reply) -> reply.merge(inPath(c).without(SCOPE)));
        api.list(V1 + "/contentgateway/url-tasks", "result", TaskRoutes::allUrls)
                .query("start_time", "end_time")
                .filters("status", "file_type", "task_type=type")
                .contains("url")
                .paging(Paging.offset(10, 100)
                        .total("total")
                        .footer((reply, slice) ->
                                reply.set("count", slice.rows().size())));
        api.get(V1 + "/quota", c -> {
            List<Obj> quotas = new ArrayList<>(List.of(quota(
                    c, "domain", DomainRoutes.QUOTA, CdnState.of(c).domains.size())));
            for (Kind kind : Kind.values()) {
                quotas.add(quota(c, kind.name().toLowerCase(Locale.ROOT), kind.perDay, usedToday(c, kind)));
            }
            return Obj.of("quotas", quotas);
        });
    }

    private static Obj refresh(Call call, Obj in) {
        boolean directory =
                in.take("type=file|directory", "mode=all|detect_modify_refresh").is("type", "directory");
        return start(call, directory ? Kind.DIR_REFRESH : Kind.FILE_REFRESH, in);
    }

    private static Obj start(Call call, Kind kind, Obj in) {
        List<String> urls = in.strings("urls");
        if (urls.isEmpty() || urls.size() > kind.perTask) {
            throw ApiError.badRequest("'urls' must hold from 1 to " + kind.perTask + " URLs");
        }
        if (usedToday(call, kind) + urls.size() > kind.perDay) {
            throw ApiError.badRequest("The daily quota of " + kind.perDay + " URLs would be exceeded");
        }
        List<Obj> domains = urls.stream().map(url -> domainOf(call, kind, url)).toList();
        CdnState cdn = CdnState.of(call);
        Obj task = cdn.tasks.add(Obj.of(
                        "id",
                        cdn.nextId(),
                        "task_type",
                        kind.taskType,
                        "file_type",
                        kind.fileType,
                        "status",
                        "task_inprocess")
                .set("total", urls.size(), "processing", urls.size(), "succeed", 0, "failed", 0)
                .set(
                        "create_time",
                        call.now().toEpochMilli(),
                        SCOPE,
                        domains.get(0).get(SCOPE)));
        task.hidden()
                .set(
                        "urls",
                        urls.stream()
                                .map(url -> task.pick("task_type", "create_time")
                                        .set(
                                                "id",
                                                cdn.nextId(),
                                                "url",
                                                url,
                                                "status",
                                                "processing",
                                                "task_id",
                                                task.id()))
                                .toList());
        Job job = call.startJob(kind.taskType);
        job.onSuccess(() -> finish(task, "succeed", null)).onFailure(() -> finish(task, "failed", job.failReason()));
        call.changed(kind.taskType + "Task", task.id(), "");
        return task;
    }

    private static void finish(Obj task, String outcome, @Nullable String reason) {
        task.set("status", "task_done", "processing", 0, outcome, task.get("total"));
        urls(task).forEach(url -> url.set("status", outcome).setIfPresent("fail_desc", reason));
    }

    private static Obj domainOf(Call call, Kind kind, String url) {
        if (!url.matches("https?://[^/?#]+.*") || (kind == Kind.DIR_REFRESH && !url.endsWith("/"))) {
            throw ApiError.badRequest(
                    "'" + url + "' must start with http:// or https://, and end in / if it is a directory");
        }
        String host = url.split("[/:?#]+", -1)[1].toLowerCase(Locale.ROOT);
        String wildcard = host.replaceFirst("^[^.]*", "*");
        Table domains = CdnState.of(call).domains;
        Obj domain = CdnState.domain(
                call,
                "domain_name",
                !domains.any("domain_name", host) && domains.any("domain_name", wildcard) ? wildcard : host);
        if (!domain.is("domain_status", "online")) {
            throw ApiError.badRequest("Domain " + host + " is " + domain.str("domain_status"));
        }
        return domain;
    }

    private static List<Obj> history(Call call) {
        Obj query = call.query();
        String field = query.take("order_field=task_type|total|processing|succeed|failed|create_time")
                .str("order_field", "create_time");
        List<Obj> tasks = new ArrayList<>(between(call, "start_date", "end_date"));
        tasks.sort(
                field.equals("task_type")
                        ? Comparator.comparing((Obj task) -> task.str(field))
                        : Comparator.comparingLong((Obj task) -> task.longValue(field)));
        if (!query.take("order_type=asc|desc").is("order_type", "asc")) {
            Collections.reverse(tasks);
        }
        return tasks;
    }

    private static List<Obj> allUrls(Call call) {
        return between(call, "start_time", "end_time").stream()
                .flatMap(task -> urls(task).stream()
                        .map(url -> url.pick("url", "status", "create_time")
                                .set(
                                        "id",
                                        url.longValue("id"),
                                        "task_id",
                                        task.longValue("id"),
                                        "file_type",
                                        task.get("file_type"))
                                .set("type", task.is("task_type", "refresh") ? "REFRESH" : "PREHEATING")))
                .toList();
    }

    private static List<Obj> between(Call call, String fromKey, String toKey) {
        long from = call.query().longValue(fromKey, 0);
        long to = call.query().longValue(toKey, Long.MAX_VALUE);
        return CdnState.of(call)
                .tasks
                .where(task -> CdnState.isVisible(call, task)
                        && task.longValue("create_time") >= from
                        && task.longValue("create_time") <= to);
    }

    private static int usedToday(Call call, Kind kind) {
        long midnight = call.now().truncatedTo(ChronoUnit.DAYS).toEpochMilli();
        return CdnState.of(call).tasks.stream()
                .filter(task -> task.is("task_type", kind.taskType)
                        && task.is("file_type", kind.fileType)
                        && task.longValue("create_time") >= midnight)
                .mapToInt(task -> task.integer("total"))
                .sum();
    }

    private static Obj quota(Call call, String type, int limit, int used) {
        return Obj.of(
                "type",
                type,
                "quota_limit",
                limit,
                "used",
                used,
                "user_domain_id",
                call.account().id());
    }

    private static Obj inPath(Call call) {
        String id = call.path("task_id");
        return CdnState.of(call)
                .tasks
                .find(id)
                .filter(task -> CdnState.isVisible(call, task))
                .orElseThrow(() -> ApiError.notFound("Task " + id + " could not be found"));
    }

    private static List<Obj> urls(Obj task) {
        return task.hidden().objs("urls");
    }

    private static Obj withUrls(Obj task) {
        return task.without(SCOPE, "file_type")
                .set("urls", urls(task).stream().map(url -> url.str("url")).toList());
    }
}

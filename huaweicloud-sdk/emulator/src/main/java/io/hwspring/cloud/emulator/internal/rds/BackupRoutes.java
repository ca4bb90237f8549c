package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Manual backups, the backup policy, and restoring. A backup has no file, so there is no link to one. */
final class BackupRoutes {
    private static final String BACKUPS = RdsApi.V3 + "/backups";

    private BackupRoutes() {}

    static void register(Routes api) {
        api.post(BACKUPS, BackupRoutes::create);
        api.list(
                        BACKUPS,
                        "backups",
                        c -> RdsState.of(c)
                                .backups
                                .where("instance_id", c.query().str("instance_id")))
                .query("instance_id")
                .filters("backup_id=id", "backup_type=type", "status")
                .filter(
                        "begin_time",
                        (row, time) ->
                                !Times.OFFSET.parse(row.str("begin_time")).isBefore(Times.OFFSET.parse(time)))
                .filter(
                        "end_time",
                        (row, time) ->
                                !Times.OFFSET.parse(row.str("begin_time")).isAfter(Times.OFFSET.parse(time)))
                .paging(Paging.offset(100, 100).total("total_count"));
        api.command(
                "DELETE",
                BACKUPS + "/{backup_id}",
                200,
                c -> RdsState.of(c)
                        .backups
                        .remove(completed(c, c.path("backup_id")).id()));
        api.get(RdsApi.INSTANCE + "/backups/policy", c -> {
            Obj policy = RdsState.instanceInPath(c).hidden().obj("policy");
            return (policy.is("keep_days", 0) ? policy.pick("keep_days") : policy).in("backup_policy");
        });
        api.command("PUT", RdsApi.INSTANCE + "/backups/policy", 200, c -> {
                    Obj hidden =
                            RdsState.writable(c, RdsState.instanceInPath(c)).hidden();
                    hidden.set(
                            "policy",
                            policy(hidden.obj("policy"), c.body("backup_policy").require("keep_days")));
                })
                .action("setBackupPolicy");
        api.get(RdsApi.INSTANCE + "/restore-time", BackupRoutes::restoreTimes).query("date");
        api.post(RdsApi.V3 + "/instances/recovery", BackupRoutes::restore).action("restoreInstance");
    }

    static Obj policy(Obj old, Obj given) {
        Obj policy = old.copy().merge(given.take("keep_days:int", "start_time", "period"));
        policy.between("keep_days", 0, 732);
        if (!policy.str("start_time").matches("([01]\\d|2[0-3]):[0-5]\\d-([01]\\d|2[0-3]):[0-5]\\d")
                || !policy.str("period").matches("[1-7](, ?[1-7]){0,6}")) {
            throw ApiError.badRequest("'start_time' must be like 19:00-20:00, and 'period' like 1,2,7");
        }
        return policy;
    }

    /** The source's engine and network, with its {@code contents} at the point. */
    static Obj restorePoint(Call call, Obj point) {
        if (!point.objOrEmpty("database_name").keys().isEmpty()) {
            throw ApiError.notImplemented("restoring single databases");
        }
        if (point.take("type=backup|timestamp").is("type", "timestamp")) {
            Obj source = RdsState.of(call).instances.get(point.str("instance_id"));
            Instant time = Instant.ofEpochMilli(point.longValue("restore_time"));
            if (earliest(call, source)
                    .filter(first -> !time.isBefore(first) && !time.isAfter(call.now()))
                    .isEmpty()) {
                throw ApiError.badRequest("'restore_time' is outside the time that the instance can be restored to");
            }
            return source.copy().set("contents", Contents.of(source).at(time));
        }
        Obj backup = completed(call, point.str("backup_id"));
        if (!backup.is("instance_id", point.str("instance_id"))) {
            throw ApiError.badRequest("Backup " + backup.id() + " is of another instance");
        }
        return backup.hidden().obj("source");
    }

    private static Obj create(Call call) {
        Obj in = call.body();
        Obj given = in.require("name").take("name", "description");
        if (!in.objs("databases").isEmpty()) {
            throw ApiError.notImplemented("backing up single databases");
        }
        RdsState rds = RdsState.of(call);
        Obj instance = RdsState.writable(call, rds.instances.get(in.str("instance_id")));
        Obj receipt = given.set(
                "id",
                Ids.hex() + "br01",
                "instance_id",
                instance.id(),
                "type",
                "manual",
                "status",
                "BUILDING",
                "begin_time",
                call.now(Times.OFFSET));
        Obj backup = rds.backups.add(
                receipt.without("description").merge(instance.pick("datastore")).set("size", 0));
        backup.hidden()
                .set(
                        "source",
                        instance.copy().set("contents", Contents.of(instance).current()));
        RdsState.occupy(call, instance, "CreateBackup", "BACKING UP")
                .onSuccess(() -> backup.set("status", "COMPLETED", "end_time", call.now(Times.OFFSET)))
                .onFailure(() -> backup.set("status", "FAILED"));
        call.changed("backup", backup.id(), backup.str("name"));
        return receipt.in("backup");
    }

    private static Obj restore(Call call) {
        Obj source = restorePoint(call, call.body("source"));
        Obj target = RdsState.writable(
                call, RdsState.of(call).instances.get(call.body("target").str("instance_id")));
        if (Engine.of(source) != Engine.of(target)) {
            throw ApiError.badRequest("The engine must be that of the source");
        }
        return Obj.of(
                "job_id",
                RdsState.occupy(call, target, "RestoreInstance", "RESTORING")
                        .onSuccess(() -> Contents.of(target).set(call.now(), source.obj("contents")))
                        .id());
    }

    private static Obj restoreTimes(Call call) {
        Obj instance = RdsState.instanceInPath(call);
        Instant day = call.query().has("date")
                ? Times.SECONDS.parse(call.query().str("date") + "T00:00:00")
                : call.now().truncatedTo(ChronoUnit.DAYS);
        long end =
                Math.min(call.now().toEpochMilli(), day.plus(Duration.ofDays(1)).toEpochMilli() - 1);
        return Obj.of(
                "restore_time",
                earliest(call, instance)
                        .map(first -> Math.max(first.toEpochMilli(), day.toEpochMilli()))
                        .filter(start -> start <= end)
                        .map(start -> Obj.of("start_time", start, "end_time", end))
                        .stream()
                        .toList());
    }

    /** Empty while automatic backups are off. */
    private static Optional<Instant> earliest(Call call, Obj instance) {
        int days = instance.hidden().obj("policy").integer("keep_days");
        return days == 0
                ? Optional.empty()
                : Stream.of(
                                call.now().minus(Duration.ofDays(days)),
                                Contents.of(instance).since())
                        .max(Comparator.naturalOrder());
    }

    private static Obj completed(Call call, String id) {
        Obj backup = RdsState.of(call).backups.get(id);
        if (backup.is("status", "BUILDING")
                || (backup.is("status", "FAILED") && !call.request().method().equals("DELETE"))) {
            throw ApiError.conflict("Backup " + id + " is " + backup.str("status"));
        }
        return backup;
    }
}

package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Lag;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Instant;

/** A project's DB instances, backups and parameter templates. */
final class RdsState {
    /** A job's id is unknown at first, so the job takes longer than that. */
    static final Lag JOB_UNKNOWN = new Lag(3);

    static final Lag BUILD = new Lag(6);
    private static final Lag JOB = new Lag(4);
    private static final Lag FIRST_BACKUP = new Lag(8);
    private static final String BUILT = "built";

    final Table instances = new Table("DB instance", "DBS.200002");
    final Table backups = new Table("Backup", "DBS.201010");
    final Table templates = new Table("Parameter template", "DBS.212001");

    private RdsState(Project project) {
        for (Engine engine : Engine.values()) {
            for (String version : engine.versions()) {
                String name = "Default-" + engine.type + "-" + version;
                templates.add(Parameters.template(project, engine, version)
                        .set("id", Ids.hex(name) + "pr01", "name", name, "user_defined", false));
            }
        }
    }

    static RdsState of(Project project) {
        return project.state(RdsState.class, RdsState::new);
    }

    static RdsState of(Call call) {
        return of(call.project());
    }

    static Obj instanceInPath(Call call) {
        return of(call).instances.get(call.path("instance_id"));
    }

    /** An instance runs one operation at a time. */
    static Obj idle(Call call, Obj instance) {
        if (!instance.is("status", "ACTIVE")) {
            throw ApiError.conflict(
                    "DBS.200019",
                    "DB instance " + instance.id() + " is " + instance.str("status") + "; try again later");
        }
        refuseDuringFirstBackup(call, instance, 409, "DBS.200047");
        return instance;
    }

    /** A new instance starts its first backup at once. A read replica has no backups. */
    static void built(Obj instance, Job job) {
        instance.set("status", "ACTIVE").hidden().set(BUILT, instance.is("type", "Replica") ? null : job.end());
    }

    /** The status stays ACTIVE meanwhile, so the refusal is all that tells a caller. */
    static void refuseDuringFirstBackup(Call call, Obj instance, int status, String code) {
        if (instance.hidden().get(BUILT) instanceof Instant time && FIRST_BACKUP.lasts(call.world(), time)) {
            throw new ApiError(
                    status, code, "DB instance " + instance.id() + " is taking its first backup; try again later");
        }
    }

    /** The cloud names no job in its reply to a pre-paid call. */
    static Obj ordered(Call call, Obj reply, Order order) {
        reply.set("order_id", order.id());
        return call.world().isRealistic() ? reply.remove("job_id") : reply;
    }

    /** An idle instance that is not a read replica. */
    static Obj writable(Call call, Obj instance) {
        if (instance.is("type", "Replica")) {
            throw ApiError.badRequest("DB instance " + instance.id() + " is a read replica");
        }
        return idle(call, instance);
    }

    /** Starts a job during which the instance has this status. */
    static Job occupy(Call call, Obj instance, String jobName, String status) {
        instance.set("status", status);
        Runnable release = () -> instance.set("status", "ACTIVE", "updated", call.now(Times.OFFSET));
        return job(call, instance, jobName).onSuccess(release).onFailure(release);
    }

    static Job job(Call call, Obj instance, String name) {
        call.changed("instance", instance.id(), instance.str("name"));
        return call.startJob(name).id(Ids.uuid()).atLeast(JOB).entities("instance", instance.pick("id", "name"));
    }
}

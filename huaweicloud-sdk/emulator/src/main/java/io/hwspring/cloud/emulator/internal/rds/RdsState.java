package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;

/** A project's DB instances, backups and parameter templates. */
final class RdsState {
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
    static Obj idle(Obj instance) {
        if (!instance.is("status", "ACTIVE")) {
            throw ApiError.conflict(
                    "DBS.200019",
                    "DB instance " + instance.id() + " is " + instance.str("status") + "; try again later");
        }
        return instance;
    }

    /** An idle instance that is not a read replica. */
    static Obj writable(Obj instance) {
        if (instance.is("type", "Replica")) {
            throw ApiError.badRequest("DB instance " + instance.id() + " is a read replica");
        }
        return idle(instance);
    }

    /** Starts a job during which the instance has this status. */
    static Job occupy(Call call, Obj instance, String jobName, String status) {
        instance.set("status", status);
        Runnable release = () -> instance.set("status", "ACTIVE", "updated", call.now(Times.OFFSET));
        return job(call, instance, jobName).onSuccess(release).onFailure(release);
    }

    static Job job(Call call, Obj instance, String name) {
        call.changed("instance", instance.id(), instance.str("name"));
        return call.startJob(name).id(Ids.uuid()).entities("instance", instance.pick("id", "name"));
    }
}

package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A task that takes a server from one status to another. A server does one at a time.
 *
 * @param action its name in the server's history
 * @param during the status meanwhile; null to keep the one before
 * @param after the status at the end; null to return to the one before
 */
record Transition(
        String action,
        String task,
        List<Status> from,
        @Nullable Status during,
        @Nullable Status after) {

    static final String TASK = "OS-EXT-STS:task_state";
    static final List<Status> RUNNING = List.of(Status.ACTIVE);
    static final List<Status> STOPPED = List.of(Status.SHUTOFF);
    static final List<Status> STEADY = List.of(Status.ACTIVE, Status.SHUTOFF);

    static final Transition START = new Transition("start", "powering-on", STOPPED, null, Status.ACTIVE);
    static final Transition STOP = new Transition("stop", "powering-off", RUNNING, null, Status.SHUTOFF);
    static final Transition MIGRATE = new Transition("migrate", "migrating", STEADY, Status.MIGRATING, null);

    /** The reboot that a body's {@code type} asks for. */
    static Transition reboot(Obj given) {
        return given.oneOf("type", "SOFT", "HARD").equals("SOFT")
                ? new Transition("reboot", "rebooting", RUNNING, Status.REBOOT, Status.ACTIVE)
                : new Transition("reboot", "rebooting_hard", STEADY, Status.HARD_REBOOT, Status.ACTIVE);
    }

    /** ECS changes only a stopped server, unless the body lets it stop the server itself. */
    static List<Status> stoppedFirst(Obj given) {
        return given.is("mode", "withStopServer") ? STEADY : STOPPED;
    }

    static void requireUnlocked(Obj server) {
        if (server.bool("locked")) {
            throw ApiError.conflict("Ecs.0100", "Server " + server.id() + " is locked");
        }
    }

    /** A 409 unless the server is unlocked, has no task, and is in one of these states. */
    static Obj requireIdle(Obj server, List<Status> allowed) {
        requireUnlocked(server);
        if (server.has(TASK)) {
            throw ApiError.conflict("Ecs.0100", "Server " + server.id() + " is busy: " + server.str(TASK));
        }
        if (!allowed.contains(Status.of(server))) {
            throw ApiError.conflict(
                    "Ecs.0100",
                    "Server " + server.id() + " is " + server.str("status") + ", but must be "
                            + allowed.stream().map(Status::name).collect(Collectors.joining(" or ")));
        }
        return server;
    }

    void check(Obj server) {
        requireIdle(server, from);
    }

    /** Begins now and ends with the job. If that fails, the server is as it was. */
    void run(Call call, Obj server, Job job, Runnable effect) {
        EcsState ecs = EcsState.of(call);
        Status before = begin(call, server);
        job.entities("server_id", server.id())
                .onSuccess(() -> end(ecs, server, before, effect))
                .onFailure(() -> ecs.rest(server, before));
    }

    /** For Nova, which has no jobs. */
    void run(Call call, Obj server, Runnable effect) {
        EcsState ecs = EcsState.of(call);
        Status before = begin(call, server);
        call.later(() -> end(ecs, server, before, effect));
    }

    private Status begin(Call call, Obj server) {
        check(server);
        Status before = Status.of(server);
        EcsState.of(call)
                .touch(Objects.requireNonNullElse(during, before)
                        .applyTo(server)
                        .set(TASK, task));
        History.record(call, server, action);
        return before;
    }

    private void end(EcsState ecs, Obj server, Status before, Runnable effect) {
        // It may have been deleted meanwhile, which fails the job.
        ecs.servers.get(server.id());
        effect.run();
        ecs.rest(server, Objects.requireNonNullElse(after, before));
    }
}

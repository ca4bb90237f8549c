package io.hwspring.cloud.emulator.internal.kit;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asynchronous work. Its effects are applied when it ends, which is after the reply that started it at the soonest. */
public final class Job {
    /** Where a job stands. */
    public enum State {
        PENDING_PAYMENT,
        RUNNING,
        SUCCESS,
        FAIL
    }

    private static final Lag QUEUED = new Lag(1);

    private final Obj entities = new Obj();
    private final List<Job> subJobs = new ArrayList<>();
    private final List<Runnable> onSuccess = new ArrayList<>();
    private final List<Runnable> onFailure = new ArrayList<>();
    private final World world;
    private final String service;
    private final String owner;
    private final String type;
    private Duration pace;
    private String id = Ids.hex();
    private State state = State.RUNNING;
    private Instant begin;
    private @Nullable Instant end;
    private @Nullable ApiError failure;

    Job(World world, String service, String owner, String type, Duration pace) {
        this.world = world;
        this.service = service;
        this.owner = owner;
        this.type = type;
        this.pace = pace;
        this.begin = world.now();
    }

    /** Replaces the id of 32 hexadecimal digits, for a service that uses another form. */
    public Job id(String newId) {
        id = newId;
        return this;
    }

    /** Makes the job take no less than this. */
    public Job atLeast(Lag lag) {
        pace = lag.stretch(world, pace);
        return this;
    }

    /** Sets fields of {@code entities}, as keys and values in turn. */
    public Job entities(@Nullable Object... keysAndValues) {
        entities.set(keysAndValues);
        return this;
    }

    /** Adds and returns a sub-job, which ends with this one and before it. */
    public Job subJob(String subType) {
        Job sub = new Job(world, service, owner, subType, pace);
        subJobs.add(sub);
        return sub;
    }

    /** An effect that throws {@link ApiError} fails the job with it. */
    public Job onSuccess(Runnable effect) {
        onSuccess.add(effect);
        return this;
    }

    /** Undoes what the request did ahead of the job. */
    public Job onFailure(Runnable rollback) {
        onFailure.add(rollback);
        return this;
    }

    /** Holds the job until the order is paid. If that is cancelled, the rollback runs and the job stays pending. */
    public Job awaiting(Order order) {
        if (order.state() == Order.State.UNPAID) {
            state = State.PENDING_PAYMENT;
            atLeast(Order.DELIVERY);
            order.onPay(() -> {
                state = State.RUNNING;
                begin = world.now();
            });
            order.onCancel(() -> {
                subJobs.forEach(sub -> sub.onFailure.forEach(Runnable::run));
                onFailure.forEach(Runnable::run);
            });
        }
        return this;
    }

    public String id() {
        return id;
    }

    public String type() {
        return type;
    }

    public State state() {
        return state;
    }

    public Obj entities() {
        return entities;
    }

    public List<Job> subJobs() {
        return List.copyOf(subJobs);
    }

    public Instant begin() {
        return begin;
    }

    public @Nullable Instant end() {
        return end;
    }

    public @Nullable String errorCode() {
        return failure == null ? null : ErrorLayout.code(service, failure);
    }

    public @Nullable String failReason() {
        return failure == null ? null : failure.text();
    }

    public int percent() {
        if (state != State.RUNNING) {
            return end == null ? 0 : 100;
        }
        long elapsed = Duration.between(begin, world.now()).toMillis();
        return (int) Math.max(0, Math.min(99, elapsed * 100 / Math.max(1, pace.toMillis())));
    }

    /** The layout of ECS, EVS and IMS. IMS lists sub-jobs under another key than {@code sub_jobs}. */
    public Obj view(String subJobsKey) {
        Obj shown = entities.copy();
        if (!subJobs.isEmpty()) {
            shown.set(
                    subJobsKey,
                    subJobs.stream().map(sub -> sub.view(subJobsKey)).toList());
            if (service.equals("ecs")) {
                shown.set("sub_jobs_total", subJobs.size());
            }
        }
        String status = state == State.RUNNING && QUEUED.lasts(world, begin) ? "INIT" : state.name();
        return Obj.of("job_id", id, "job_type", type, "status", status, "entities", shown)
                .set("begin_time", Times.MILLIS_Z.format(begin))
                .set("end_time", end == null ? "" : Times.MILLIS_Z.format(end))
                .set("error_code", errorCode(), "fail_reason", failReason());
    }

    String service() {
        return service;
    }

    String owner() {
        return owner;
    }

    Instant due() {
        return begin.plus(pace);
    }

    void doom(ApiError cause) {
        failure = cause;
    }

    void abort(ApiError cause) {
        failure = cause;
        state = State.FAIL;
    }

    void finish(Instant time) {
        ApiError ordered = failure;
        for (Job sub : subJobs) {
            sub.failure = ordered;
            sub.finish(time);
            failure = failure == null ? sub.failure : failure;
        }
        end = time;
        if (failure == null) {
            try {
                onSuccess.forEach(Runnable::run);
            } catch (ApiError e) {
                failure = e;
            }
        }
        state = failure == null ? State.SUCCESS : State.FAIL;
        if (failure != null) {
            onFailure.forEach(Runnable::run);
        }
    }
}

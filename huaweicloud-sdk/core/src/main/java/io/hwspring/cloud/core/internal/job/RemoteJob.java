package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.core.internal.service.JobDialect;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.service.WaitName;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A job or an order in the cloud. It ends when its work has ended and what it made or changed is ready. */
public final class RemoteJob<T extends @Nullable Object> extends CloudJob<T> {

    /** How long an order that pays itself may look unpaid before we believe it. */
    private static final Duration PAYMENT_GRACE = Duration.ofSeconds(30);

    private static final JobProgress SUCCEEDED = JobProgress.of(JobState.SUCCEEDED, 100);
    private static final JobProgress NOT_POLLED = JobProgress.of(JobState.RUNNING, 0);
    private static final String FOLLOW = ".follow";

    private final RequestExecutor executor;
    private final String service;
    private final String name;
    private final JobSubmission submission;
    private final JobResult<T> result;
    private final @Nullable T preview;
    private final Map<String, @Nullable Object> extras;
    private final Refusals unknown;
    private volatile List<String> resourceIds;
    private volatile boolean watchesOrder = true;
    private volatile boolean workEnded;

    /** Its order may not be read, so only the resource can tell how far it is. */
    private volatile boolean orderHidden;

    private volatile JobProgress last = NOT_POLLED;

    /** @param name the call that started it, for messages */
    public RemoteJob(
            RequestExecutor executor, String service, String name, JobSubmission submission, JobResult<T> result) {
        super(executor, new WaitName(service, name));
        this.executor = executor;
        this.service = service;
        this.name = name;
        this.submission = submission;
        this.result = result;
        this.unknown = new Refusals(executor.time().clock());
        this.resourceIds = submission.resourceIds();
        Map<String, @Nullable Object> others = new LinkedHashMap<>(submission.extras());
        JobResult.Preview<T> place = result.preview();
        this.preview = place == null ? null : place.type().fromTree(others.get(place.key()));
        if (place != null && preview != null) {
            others.remove(place.key());
        }
        this.extras = Collections.unmodifiableMap(others);
    }

    /** Picks up a job that was started elsewhere. It returns the ids of what the job made or changed. */
    public static Job<List<String>> ofJob(RequestExecutor executor, String service, String jobId) {
        JobSubmission submission = new JobSubmission(checked(jobId, "jobId"), null, List.of(), Map.of(), false);
        return new RemoteJob<>(executor, service, "jobs" + FOLLOW, submission, new JobResult<>(false, ids -> ids));
    }

    /** Follows an order to the ids of its resources. */
    public static Job<List<String>> ofOrder(RequestExecutor executor, String orderId) {
        JobSubmission submission = new JobSubmission(null, checked(orderId, "orderId"), List.of(), Map.of(), false);
        String billing = executor.services().orders().poll().operation().service();
        return new RemoteJob<>(executor, billing, "orders" + FOLLOW, submission, JobResult.ids());
    }

    private static String checked(@Nullable String id, String name) {
        if (id == null || id.isBlank()) {
            throw new IllegalArgumentException(name + " must not be blank");
        }
        return id;
    }

    @Override
    public String id() {
        return Objects.requireNonNullElse(submission.jobId(), orderId().orElse(""));
    }

    @Override
    public Optional<String> orderId() {
        return Optional.ofNullable(submission.orderId());
    }

    @Override
    public List<String> resourceIds() {
        return resourceIds;
    }

    @Override
    public Map<String, @Nullable Object> extras() {
        return extras;
    }

    @Override
    public Optional<T> preview() {
        return Optional.ofNullable(preview);
    }

    @Override
    public JobProgress poll() {
        try {
            JobProgress progress = advance().progress();
            unknown.end();
            return progress;
        } catch (ServiceException e) {
            if (e instanceof NotFoundException && unknown.isRecent(e)) {
                return last;
            }
            if (workEnded && !Refusals.isPassing(e)) {
                // The work has succeeded, whatever keeps its result from being read.
                return SUCCEEDED;
            }
            throw e;
        }
    }

    private Step<T> advance() {
        JobProgress known = last;
        if (known.isDone()) {
            return new Step<>(known, null);
        }
        Step<T> step = workEnded || orderHidden ? checkResources() : pollWork();
        last = step.progress();
        return step;
    }

    private Step<T> pollWork() {
        PollResult polled;
        if (submission.jobId() != null) {
            JobDialect dialect =
                    Objects.requireNonNull(executor.services().get(service).jobs());
            polled = new JobPoller(executor, dialect).poll(submission.jobId(), result.idKey());
            if (dialect.start().heldByOrder() && !polled.progress().isDone()) {
                polled = orHeldByOrder(polled);
            }
        } else if (submission.orderId() != null) {
            try {
                polled = new OrderPoller(executor)
                        .poll(submission.orderId(), result.needsIds() && resourceIds.isEmpty());
            } catch (ForbiddenException e) {
                if (!canGoByResources()) {
                    throw e;
                }
                orderHidden = true;
                return checkResources();
            }
        } else {
            // With neither a job nor an order, the call itself did the work.
            return new Step<>(SUCCEEDED, null);
        }
        resourceIds = Stream.concat(resourceIds.stream(), polled.resourceIds().stream())
                .distinct()
                .toList();
        if (polled.progress().state() != JobState.SUCCEEDED) {
            return new Step<>(polled.progress(), null);
        }
        workEnded = true;
        last = PollResult.nearlyDone();
        return checkResources();
    }

    private boolean canGoByResources() {
        JobResult.Target<?> target = result.target();
        return target != null ? target.readiness().knowsChange() : result.readiness() != null && !resourceIds.isEmpty();
    }

    private Step<T> checkResources() {
        JobResult.Target<?> target = result.target();
        if (target != null) {
            // A job ends with its work, but an order can close before that begins.
            return new Step<>(submission.jobId() == null ? check(target) : SUCCEEDED, null);
        }
        BiFunction<List<String>, T, JobProgress> readiness = result.readiness();
        List<String> ids = resourceIds;
        if (readiness == null || ids.isEmpty()) {
            return new Step<>(SUCCEEDED, null);
        }
        try {
            T value = result.fromIds().apply(ids);
            return new Step<>(readiness.apply(ids, value), () -> value);
        } catch (NotFoundException e) {
            if (!orderHidden) {
                throw e;
            }
            // For all we know, its order is still being worked on.
            return new Step<>(last, null);
        }
    }

    private JobProgress check(JobResult.Target<?> target) {
        try {
            return target.check(!orderHidden);
        } catch (ServiceException e) {
            if (orderHidden || Refusals.isPassing(e)) {
                throw e;
            }
            // Who may change a resource need not have the right to read it.
            return SUCCEEDED;
        }
    }

    /** Some jobs have no state for "unpaid", so their order is asked for as long as that is open. */
    private PollResult orHeldByOrder(PollResult job) {
        String orderId = submission.orderId();
        if (orderId == null || !watchesOrder) {
            return job;
        }
        try {
            JobProgress order = new OrderPoller(executor).poll(orderId, false).progress();
            watchesOrder = order.state() != JobState.SUCCEEDED;
            boolean held = order.state() == JobState.AWAITING_PAYMENT || order.state() == JobState.FAILED;
            return held ? new PollResult(order, job.resourceIds()) : job;
        } catch (HuaweiCloudException e) {
            // Following the job must not depend on the billing service, nor on the right to read orders.
            watchesOrder = !(e instanceof ForbiddenException);
            return job;
        }
    }

    @Override
    protected JobProgress latest() {
        return last;
    }

    /** Of a job that was picked up by its id, nothing is known before its first poll. */
    @Override
    protected JobProgress progressForJson() {
        return last == NOT_POLLED && name.endsWith(FOLLOW) ? poll() : last;
    }

    @Override
    protected Optional<Supplier<T>> pollForResult(Instant began) {
        Step<T> step = advance();
        JobProgress progress = step.progress();
        if (progress.state() == JobState.FAILED) {
            throw failure(progress);
        } else if (progress.state() == JobState.AWAITING_PAYMENT && !isBeingPaid(began)) {
            throw unpaid();
        }
        Supplier<T> made = step.made();
        return progress.isDone() ? Optional.of(made != null ? made : this::make) : Optional.empty();
    }

    @Override
    protected String describe() {
        return super.describe() + (orderHidden ? ". Its order may not be read, and could be unpaid" : "");
    }

    private T make() {
        if (result.needsIds() && resourceIds.isEmpty()) {
            throw new HuaweiCloudException(this + " succeeded, but the cloud did not say what it made");
        }
        return result.fromIds().apply(resourceIds);
    }

    private boolean isBeingPaid(Instant began) {
        return submission.paysItself() && executor.time().clock().instant().isBefore(began.plus(PAYMENT_GRACE));
    }

    private JobFailedException failure(JobProgress progress) {
        String code = progress.errorCode() == null ? "" : " with " + progress.errorCode();
        String reason = Objects.requireNonNullElse(progress.failureReason(), "the cloud gave no reason");
        return new JobFailedException(
                this + " failed" + code + ": " + reason,
                id(),
                progress.errorCode(),
                progress.failureReason(),
                resourceIds);
    }

    private UnpaidOrderException unpaid() {
        String order = orderId().map(id -> "order " + id).orElse("its order");
        return new UnpaidOrderException(
                this + " cannot start while " + order + " is unpaid. Pay it with "
                        + executor.services().orders().payWith() + ", then await again",
                id(),
                submission.orderId(),
                resourceIds);
    }

    @Override
    public String toString() {
        return service + " " + name + (submission.jobId() == null ? " order " : " job ") + id();
    }

    /** @param made the result, if it was fetched on the way */
    private record Step<V extends @Nullable Object>(
            JobProgress progress, @Nullable Supplier<V> made) {}
}

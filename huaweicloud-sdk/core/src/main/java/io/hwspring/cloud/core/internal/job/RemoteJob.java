package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.core.internal.service.JobDialect;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A job or an order in the cloud. */
public final class RemoteJob<T extends @Nullable Object> implements Job<T> {

    /** How long an order that pays itself may look unpaid before we believe it. */
    private static final Duration PAYMENT_GRACE = Duration.ofSeconds(30);

    private final RequestExecutor executor;
    private final String service;
    private final String name;
    private final JobSubmission submission;
    private final JobResult<T> result;
    private final @Nullable T preview;
    private final Map<String, @Nullable Object> extras;
    private volatile List<String> resourceIds;
    private volatile boolean watchesOrder = true;
    private volatile JobProgress last = JobProgress.of(JobState.RUNNING, 0);

    /** @param name the call that started it, for messages */
    public RemoteJob(
            RequestExecutor executor, String service, String name, JobSubmission submission, JobResult<T> result) {
        this.executor = executor;
        this.service = service;
        this.name = name;
        this.submission = submission;
        this.result = result;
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
        return new RemoteJob<>(executor, service, "jobs.follow", submission, new JobResult<>(null, false, ids -> ids));
    }

    /** Follows an order to the ids of its resources. */
    public static Job<List<String>> ofOrder(RequestExecutor executor, String orderId) {
        JobSubmission submission = new JobSubmission(null, checked(orderId, "orderId"), List.of(), Map.of(), false);
        String billing = executor.services().orders().poll().operation().service();
        return new RemoteJob<>(executor, billing, "orders.follow", submission, JobResult.ids());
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
        JobProgress known = last;
        if (known.isDone()) {
            return known;
        }
        PollResult polled;
        if (submission.jobId() != null) {
            JobDialect dialect =
                    Objects.requireNonNull(executor.services().get(service).jobs());
            polled = new JobPoller(executor, dialect).poll(submission.jobId(), result.idKey());
            if (dialect.start().heldByOrder() && !polled.progress().isDone()) {
                polled = orHeldByOrder(polled);
            }
        } else if (submission.orderId() != null) {
            polled = new OrderPoller(executor).poll(submission.orderId(), result.needsIds() && resourceIds.isEmpty());
        } else {
            // With neither a job nor an order, the call itself did the work.
            polled = new PollResult(JobProgress.of(JobState.SUCCEEDED, 100), List.of());
        }
        resourceIds = Stream.concat(resourceIds.stream(), polled.resourceIds().stream())
                .distinct()
                .toList();
        last = polled.progress();
        return polled.progress();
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
    public T await(Duration timeout) {
        Instant began = executor.time().clock().instant();
        // The result is fetched inside the loop, so that a fetch that fails is repeated as a poll is.
        return Waiter.until(executor.time(), timeout, () -> this + ", which was " + last, () -> {
                    JobProgress progress = poll();
                    if (progress.state() == JobState.FAILED) {
                        throw failure(progress);
                    } else if (progress.state() == JobState.AWAITING_PAYMENT && !isBeingPaid(began)) {
                        throw unpaid();
                    }
                    return progress.isDone() ? Optional.of(new Made<>(make())) : Optional.<Made<T>>empty();
                })
                .value();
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

    private record Made<V extends @Nullable Object>(V value) {}
}

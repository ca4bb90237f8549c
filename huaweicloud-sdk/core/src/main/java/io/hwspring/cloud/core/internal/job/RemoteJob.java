package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.core.internal.call.Caller;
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

    private final Caller caller;
    private final String service;
    private final String name;
    private final Ticket ticket;
    private final JobResult<T> result;
    private final @Nullable T preview;
    private final Map<String, @Nullable Object> extras;
    private volatile List<String> resourceIds;
    private volatile boolean watchesOrder = true;
    private volatile JobProgress last = JobProgress.of(JobState.RUNNING, 0);

    /** @param name the call that started it, for messages */
    public RemoteJob(Caller caller, String service, String name, Ticket ticket, JobResult<T> result) {
        this.caller = caller;
        this.service = service;
        this.name = name;
        this.ticket = ticket;
        this.result = result;
        this.resourceIds = ticket.resourceIds();
        Map<String, @Nullable Object> others = new LinkedHashMap<>(ticket.extras());
        JobResult.Preview<T> place = result.preview();
        this.preview = place == null ? null : place.type().fromTree(others.get(place.key()));
        if (place != null && preview != null) {
            others.remove(place.key());
        }
        this.extras = Collections.unmodifiableMap(others);
    }

    /** Picks up a job that was started elsewhere. It returns the ids of what the job made or changed. */
    public static Job<List<String>> ofJob(Caller caller, String service, String jobId) {
        Ticket ticket = new Ticket(checked(jobId, "jobId"), null, List.of(), Map.of(), false);
        return new RemoteJob<>(caller, service, "jobs.follow", ticket, new JobResult<>(null, false, ids -> ids));
    }

    /** Follows an order to the ids of its resources. */
    public static Job<List<String>> ofOrder(Caller caller, String orderId) {
        Ticket ticket = new Ticket(null, checked(orderId, "orderId"), List.of(), Map.of(), false);
        return new RemoteJob<>(caller, "bss", "orders.follow", ticket, JobResult.ids());
    }

    private static String checked(@Nullable String id, String name) {
        if (id == null || id.isBlank()) {
            throw new IllegalArgumentException(name + " must not be blank");
        }
        return id;
    }

    @Override
    public String id() {
        return Objects.requireNonNullElse(ticket.jobId(), orderId().orElse(""));
    }

    @Override
    public Optional<String> orderId() {
        return Optional.ofNullable(ticket.orderId());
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
        Reading reading;
        if (ticket.jobId() != null) {
            reading = JobPolls.poll(caller, service, ticket.jobId(), result.idKeyIn(service));
            if (service.equals("rds") && !reading.progress().isDone()) {
                reading = orHeldByOrder(reading);
            }
        } else if (ticket.orderId() != null) {
            reading = JobPolls.order(caller, ticket.orderId(), result.needsIds() && resourceIds.isEmpty());
        } else {
            // With neither a job nor an order, the call itself did the work.
            reading = new Reading(JobProgress.of(JobState.SUCCEEDED, 100), List.of());
        }
        resourceIds = Stream.concat(resourceIds.stream(), reading.resourceIds().stream())
                .distinct()
                .toList();
        last = reading.progress();
        return reading.progress();
    }

    /** An RDS job has no state for "unpaid", so its order is asked for as long as that is open. */
    private Reading orHeldByOrder(Reading job) {
        String orderId = ticket.orderId();
        if (orderId == null || !watchesOrder) {
            return job;
        }
        try {
            JobProgress order = JobPolls.order(caller, orderId, false).progress();
            watchesOrder = order.state() != JobState.SUCCEEDED;
            boolean held = order.state() == JobState.AWAITING_PAYMENT || order.state() == JobState.FAILED;
            return held ? new Reading(order, job.resourceIds()) : job;
        } catch (HuaweiCloudException e) {
            // Following the job must not depend on BSS, nor on the right to read orders.
            watchesOrder = !(e instanceof ForbiddenException);
            return job;
        }
    }

    @Override
    public T await(Duration timeout) {
        Instant began = caller.time().clock().instant();
        // The result is fetched inside the loop, so that a fetch that fails is repeated as a poll is.
        return Wait.until(caller.time(), timeout, () -> this + ", which was " + last, () -> {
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
        return ticket.paysItself() && caller.time().clock().instant().isBefore(began.plus(PAYMENT_GRACE));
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
                this + " cannot start while " + order + " is unpaid. Pay it with bss.orders().pay, then await again",
                id(),
                ticket.orderId(),
                resourceIds);
    }

    @Override
    public String toString() {
        return service + " " + name + (ticket.jobId() == null ? " order " : " job ") + id();
    }

    private record Made<V extends @Nullable Object>(V value) {}
}

package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.http.Deadline;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** A value that one thread fetches for all, and fetches again ahead of its expiry while the others go on using it. */
public final class Renewable<T> {

    private static final long LONGEST_LEAD = Duration.ofMinutes(40).toMillis();
    private static final long PAUSE = Duration.ofSeconds(30).toMillis();

    private final String name;
    private final CloudClock clock;
    private final Function<Deadline, T> fetch;
    private final Function<T, @Nullable Instant> expiry;
    private final ReentrantLock lock = new ReentrantLock();
    private final AtomicReference<@Nullable Held<T>> held = new AtomicReference<>();
    private volatile @Nullable RuntimeException lastFailure;

    private record Held<T>(T value, long renewAt, long expiresAt) {}

    /** @param expiry gives null for a value that lasts */
    public Renewable(
            String name, CloudClock clock, Function<Deadline, T> fetch, Function<T, @Nullable Instant> expiry) {
        this.name = name;
        this.clock = clock;
        this.fetch = fetch;
        this.expiry = expiry;
    }

    public T get(Deadline deadline) {
        Held<T> current = held.get();
        long now = clock.millis();
        if (current != null && now < current.renewAt) {
            return current.value;
        }
        RuntimeException failureBefore = lastFailure;
        if (current != null && now < current.expiresAt) {
            // A probe is in too much of a hurry to renew what still works.
            if (deadline.isProbe() || !lock.tryLock()) {
                return current.value;
            }
        } else {
            await(deadline);
        }
        try {
            return renew(deadline, failureBefore);
        } finally {
            lock.unlock();
        }
    }

    private void await(Deadline deadline) {
        try {
            if (!lock.tryLock(deadline.remainingNanos(), TimeUnit.NANOSECONDS)) {
                throw new TransportException("No " + name + " came within " + deadline.describe(), false, null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TransportException("Interrupted while waiting for the " + name, false, e);
        }
    }

    private T renew(Deadline deadline, @Nullable RuntimeException failureBefore) {
        Held<T> current = held.get();
        if (current != null && clock.millis() < current.renewAt) {
            return current.value;
        }
        RuntimeException failure = lastFailure;
        if (failure != null && failure != failureBefore) {
            // It failed while this thread waited; a queue of threads need not each find that out again.
            throw failure;
        }
        try {
            T value = fetch.apply(current != null && clock.millis() < current.expiresAt ? deadline.spare() : deadline);
            held.set(hold(value));
            lastFailure = null;
            return value;
        } catch (RuntimeException e) {
            long now = clock.millis();
            if (current != null && now < current.expiresAt) {
                LogFactory.getLog(Renewable.class)
                        .warn("Renewing the " + name + " failed, so the present one stays in use: " + e.getMessage());
                held.compareAndSet(
                        current,
                        new Held<>(current.value, Math.min(now + PAUSE, current.expiresAt), current.expiresAt));
                return current.value;
            }
            if (!deadline.isProbe() && !Thread.currentThread().isInterrupted()) {
                lastFailure = e;
            }
            throw e;
        }
    }

    private Held<T> hold(T value) {
        Instant end = expiry.apply(value);
        if (end == null || end.getEpochSecond() > Long.MAX_VALUE / 2000) {
            return new Held<>(value, Long.MAX_VALUE, Long.MAX_VALUE);
        }
        long now = clock.millis();
        if (!end.isAfter(Instant.ofEpochMilli(now))) {
            // Expired on arrival: our clock may be the one that is wrong, so the cloud decides.
            return new Held<>(value, now + PAUSE, now + PAUSE);
        }
        long expiresAt = end.toEpochMilli();
        return new Held<>(value, expiresAt - Math.min((expiresAt - now) / 3, LONGEST_LEAD), expiresAt);
    }

    /** Forgets a value that the cloud has rejected, unless another thread has already replaced it. */
    public void reject(T value) {
        held.updateAndGet(current -> current != null && current.value == value ? null : current);
    }

    public void clear() {
        held.set(null);
    }
}

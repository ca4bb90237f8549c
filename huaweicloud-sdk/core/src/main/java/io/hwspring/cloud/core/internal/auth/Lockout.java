package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one key or password from being refused so often that the cloud locks it. It counts refusals in a row, and lets
 * only as many doubtful requests out at once as may still be refused.
 */
public final class Lockout {

    private static final List<Duration> KEY_PAUSES =
            List.of(Duration.ofMinutes(1), Duration.ofMinutes(5), Duration.ofMinutes(15));
    private static final List<Duration> PASSWORD_PAUSES = List.of(Duration.ofHours(1));

    private final boolean password;
    private final int limit;
    private final List<Duration> pauses;
    private final Timekeeper time;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition settled = lock.newCondition();

    private volatile boolean trusted;
    private volatile boolean everAccepted;
    private int doubtful;
    private int refusals;
    private int pausesServed;
    private Instant pausedUntil = Instant.MIN;
    private @Nullable ServiceException lastRefusal;

    Lockout(boolean password, Timekeeper time) {
        this.password = password;
        this.limit = password ? 1 : 3;
        this.pauses = password ? PASSWORD_PAUSES : KEY_PAUSES;
        this.time = time;
    }

    public boolean wasEverAccepted() {
        return everAccepted;
    }

    /**
     * Waits for leave to send.
     *
     * @return whether a place was taken, which {@link #leave()} must give back
     * @throws UnauthorizedException during a pause
     */
    public boolean enter(Deadline deadline) {
        if (trusted) {
            return false;
        }
        lock.lock();
        try {
            while (!trusted) {
                if (lastRefusal != null && time.clock().instant().isBefore(pausedUntil)) {
                    throw paused(lastRefusal);
                }
                if (doubtful < Math.max(1, limit - refusals)) {
                    doubtful++;
                    return true;
                }
                if (settled.awaitNanos(deadline.remainingNanos()) <= 0) {
                    throw new TransportException(
                            "The first calls with these credentials got no answer within " + deadline.describe(),
                            false,
                            null);
                }
            }
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TransportException("Interrupted while waiting for the credentials to be accepted", false, e);
        } finally {
            lock.unlock();
        }
    }

    public void leave() {
        lock.lock();
        try {
            doubtful--;
            settled.signalAll();
        } finally {
            lock.unlock();
        }
    }

    public void accepted() {
        if (trusted) {
            return;
        }
        lock.lock();
        try {
            // A password may have been changed since it last worked, so logins always go one at a time.
            trusted = !password;
            everAccepted = true;
            refusals = 0;
            pausesServed = 0;
            lastRefusal = null;
            pausedUntil = Instant.MIN;
            settled.signalAll();
        } finally {
            lock.unlock();
        }
    }

    public void refused(ServiceException refusal) {
        lock.lock();
        try {
            trusted = false;
            lastRefusal = refusal;
            Instant now = time.clock().instant();
            // Requests that were already out when the pause began do not lengthen it.
            if (++refusals >= limit && !now.isBefore(pausedUntil)) {
                pausedUntil = now.plus(pauses.get(Math.min(pausesServed++, pauses.size() - 1)));
            }
        } finally {
            lock.unlock();
        }
    }

    private UnauthorizedException paused(ServiceException cause) {
        UnauthorizedException paused = new UnauthorizedException(
                "Not sent, so that the cloud does not lock the " + (password ? "user" : "access key")
                        + "; it is tried again at " + pausedUntil + ". The last refusal: " + cause.getMessage(),
                cause.status(),
                cause.errorCode(),
                cause.errorMessage(),
                cause.requestId());
        paused.initCause(cause);
        return paused;
    }
}

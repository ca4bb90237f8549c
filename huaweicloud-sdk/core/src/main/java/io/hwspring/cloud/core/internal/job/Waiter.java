package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.WaitTimeoutException;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.util.backoff.BackOffExecution;
import org.springframework.util.backoff.ExponentialBackOff;

/** The one polling loop. */
final class Waiter {

    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final long LONGEST_PAUSE_MILLIS = 10_000;

    private Waiter() {}

    /**
     * Polls until there is a result.
     *
     * @param what ends the sentence "waiting for", with the latest state
     */
    static <T> T until(RequestExecutor executor, Duration timeout, Supplier<String> what, Supplier<Optional<T>> poll) {
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("The timeout must not be negative: " + timeout);
        }
        Timekeeper time = executor.time();
        ExponentialBackOff backOff = new ExponentialBackOff(FIRST_PAUSE_MILLIS, 1.5);
        backOff.setMaxInterval(LONGEST_PAUSE_MILLIS);
        BackOffExecution pauses = backOff.start();
        Instant began = time.clock().instant();
        Refusals refusals = new Refusals(time.clock());
        try {
            while (true) {
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                HuaweiCloudException failure = null;
                try {
                    Optional<T> result = executor.poll(poll);
                    if (result.isPresent()) {
                        return result.get();
                    }
                    refusals.end();
                } catch (TransportException e) {
                    failure = e;
                } catch (ServiceException e) {

                    if (e instanceof UnauthorizedException || !(Refusals.isPassing(e) || refusals.forgive(e))) {
                        throw e;
                    }
                    failure = e;
                }
                Duration left =
                        timeout.minus(Duration.between(began, time.clock().instant()));
                if (left.isNegative() || left.isZero()) {
                    throw new WaitTimeoutException("Gave up after " + timeout + " waiting for " + what.get(), failure);
                }
                Duration pause = Duration.ofMillis(pauses.nextBackOff());
                time.sleep(pause.compareTo(left) < 0 ? pause : left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new HuaweiCloudException("Interrupted while waiting for " + what.get(), e);
        }
    }
}

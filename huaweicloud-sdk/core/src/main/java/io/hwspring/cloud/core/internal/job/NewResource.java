package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.WaitFailedException;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.service.WaitName;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.logging.LogFactory;

/** Waits until what a create has answered with can be built on. */
public final class NewResource {

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    private NewResource() {}

    /**
     * The create has worked, and an exception would have it repeated. So a resource that cannot be read, or is slow, is
     * returned as it was made.
     *
     * @param create the call that made it
     * @throws WaitFailedException if it fails instead
     */
    public static <R> R whenReady(
            RequestExecutor executor,
            WaitName create,
            Function<R, String> id,
            R made,
            UnaryOperator<R> read,
            Readiness<R> readiness) {
        if (!readiness.isPending(made)) {
            return made;
        }
        Supplier<String> name = () -> create.service() + " " + create.operation() + ": " + id.apply(made);
        R latest;
        try {
            latest = Waiter.until(executor, create, LONGEST_WAIT, name, () -> {
                try {
                    return Optional.of(read.apply(made)).filter(resource -> !readiness.isPending(resource));
                } catch (ServiceException e) {
                    if (e instanceof NotFoundException || Refusals.isPassing(e)) {
                        throw e;
                    }
                    return Optional.of(made);
                }
            });
        } catch (HuaweiCloudException e) {
            LogFactory.getLog(NewResource.class)
                    .warn("A new resource is returned before it is known to be ready: " + e.getMessage());
            return made;
        }
        if (readiness.hasFailed(latest)) {
            String status = readiness.status(latest);
            throw new WaitFailedException(name.get() + " was created, but is " + status, status);
        }
        return latest;
    }
}

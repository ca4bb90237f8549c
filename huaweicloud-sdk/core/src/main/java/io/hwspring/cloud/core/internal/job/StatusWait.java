package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.WaitFailedException;
import io.hwspring.cloud.core.internal.service.Absence;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.service.WaitName;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Waits for one resource to reach a status or to go. Statuses are compared without regard to letter case, in which
 * the services are not consistent.
 */
public final class StatusWait<T> {

    public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(30);

    private final RequestExecutor executor;
    private final String service;
    private final String resources;
    private final String resource;
    private final Supplier<T> get;
    private final Function<T, @Nullable Object> statusOf;
    private List<String> failed = List.of();
    private List<String> gone = List.of();
    private String last = "unknown";

    /** @param resources their accessor, such as {@code servers} */
    public StatusWait(
            RequestExecutor executor,
            String service,
            String resources,
            String id,
            Supplier<T> get,
            Function<T, @Nullable Object> statusOf) {
        this.executor = executor;
        this.service = service;
        this.resources = resources;
        this.resource = service + " " + resources + " " + id;
        this.get = get;
        this.statusOf = statusOf;
    }

    /** The statuses that a resource does not leave by itself. */
    public StatusWait<T> failingOn(String... statuses) {
        failed = List.of(statuses);
        return this;
    }

    /** The statuses of a resource that has been deleted. */
    public StatusWait<T> goneOn(String... statuses) {
        gone = List.of(statuses);
        return this;
    }

    public T until(Object status, Duration timeout) {
        String wanted = Objects.requireNonNull(status, "status").toString();
        return Waiter.until(
                executor,
                new WaitName(service, resources + ".waitUntil"),
                timeout,
                () -> describe("to be " + wanted),
                () -> {
                    T value = read();
                    if (last.equalsIgnoreCase(wanted)) {
                        return Optional.of(value);
                    } else if (isIn(failed) || isIn(gone)) {
                        throw new WaitFailedException(
                                resource + " is " + last + ", so it will not become " + wanted, last);
                    }
                    return Optional.empty();
                });
    }

    public void untilDeleted(Duration timeout) {
        Waiter.until(
                executor,
                new WaitName(service, resources + ".waitUntilDeleted"),
                timeout,
                () -> describe("to be deleted"),
                () -> {
                    if (isGone()) {
                        return Optional.of(true);
                    }
                    // Other failures do not count: a broken resource keeps its status while it is being deleted.
                    if (isIn(failed) && last.toLowerCase(Locale.ROOT).contains("delet")) {
                        throw new WaitFailedException(resource + " is " + last + ", so it will not be deleted", last);
                    }
                    return Optional.empty();
                });
    }

    /** Asks once. */
    public boolean isGone() {
        return Absence.orEmpty(this::read).isEmpty() || isIn(gone);
    }

    private T read() {
        T value = get.get();
        last = Objects.toString(statusOf.apply(value), "unknown");
        return value;
    }

    private boolean isIn(List<String> statuses) {
        return statuses.stream().anyMatch(last::equalsIgnoreCase);
    }

    private String describe(String goal) {
        return resource + " " + goal + "; its status was " + last;
    }
}

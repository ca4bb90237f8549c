package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.kit.Incoming;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The faults that wait for requests, first come first served. */
public final class Faults {
    private static final class Pending {
        final Predicate<Incoming> target;
        final Fault fault;
        int left;

        Pending(Predicate<Incoming> target, int left, Fault fault) {
            this.target = target;
            this.left = left;
            this.fault = fault;
        }
    }

    private final List<Pending> pending = new ArrayList<>();
    private volatile CountDownLatch cleared = new CountDownLatch(1);

    Faults() {}

    public synchronized void add(Predicate<Incoming> target, int count, Fault fault) {
        pending.add(new Pending(target, count, fault));
    }

    synchronized @Nullable Fault take(Incoming request) {
        for (Pending next : pending) {
            if (next.target.test(request)) {
                if (--next.left == 0) {
                    pending.remove(next);
                }
                return next.fault;
            }
        }
        return null;
    }

    /** Opens when the faults are next cleared, which abandons stalled requests. */
    CountDownLatch cleared() {
        return cleared;
    }

    synchronized void clear() {
        pending.clear();
        cleared.countDown();
        cleared = new CountDownLatch(1);
    }
}

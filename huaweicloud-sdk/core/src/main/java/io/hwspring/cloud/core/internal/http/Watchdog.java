package io.hwspring.cloud.core.internal.http;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.logging.LogFactory;

/**
 * Breaks off exchanges that are overdue or whose thread was interrupted. Socket timeouts cannot: they start again with
 * every byte that drips in, and do not cover writing. One thread looks at all exchanges, so a call pays for no timer.
 */
final class Watchdog implements Runnable {

    private static final long TICK = TimeUnit.MILLISECONDS.toNanos(25);
    private static final long REST = TimeUnit.SECONDS.toNanos(30);
    private static final int TICKS_BEFORE_REST = 40;

    private final Set<ExchangeContext> contexts = ConcurrentHashMap.newKeySet();
    private final Runnable housekeeping;
    private final Thread thread;
    private volatile boolean resting;
    private volatile boolean closed;

    Watchdog(Runnable housekeeping) {
        this.housekeeping = housekeeping;
        thread = new Thread(null, this, "huaweicloud-watchdog", 0, false);
        thread.setDaemon(true);
        thread.start();
    }

    void watch(ExchangeContext context) {
        contexts.add(context);
        if (resting) {
            LockSupport.unpark(thread);
        }
    }

    void forget(ExchangeContext context) {
        contexts.remove(context);
    }

    @Override
    public void run() {
        int quietTicks = 0;
        while (!closed) {
            long now = System.nanoTime();
            for (ExchangeContext context : contexts) {
                try {
                    context.abortIfDue(now);
                } catch (RuntimeException e) {
                    // Every other call's deadline depends on this thread.
                    LogFactory.getLog(Watchdog.class).warn("An overdue call could not be broken off", e);
                    forget(context);
                }
            }
            quietTicks = contexts.isEmpty() ? quietTicks + 1 : 0;
            resting = quietTicks > TICKS_BEFORE_REST;
            if (resting && contexts.isEmpty()) {
                housekeeping.run();
                // Housekeeping takes locks, and may have used up a wake-up call.
                LockSupport.parkNanos(contexts.isEmpty() && !closed ? REST : 0);
                quietTicks = 0;
            } else {
                LockSupport.parkNanos(TICK);
            }
            resting = false;
        }
    }

    void close() {
        closed = true;
        LockSupport.unpark(thread);
        contexts.forEach(ExchangeContext::abort);
        try {
            thread.join(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

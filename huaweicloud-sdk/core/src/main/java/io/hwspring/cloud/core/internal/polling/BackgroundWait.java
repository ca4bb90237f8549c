package io.hwspring.cloud.core.internal.polling;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A wait behind a future. It holds no thread between its polls, and ends when anybody completes or cancels the future. */
public final class BackgroundWait<T extends @Nullable Object> {

    private static final int POLLING_THREADS = 4;
    private static final long IDLE_SECONDS = 15;

    private static final ScheduledThreadPoolExecutor POLLS = polls();

    /** What is chained to a future runs where it is completed, and may block. That must not hold up the others' polls. */
    private static final Executor COMPLETIONS = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            daemons("huaweicloud-job-result"));

    private final Wait<T> wait;
    private final CompletableFuture<T> future = new CompletableFuture<>();
    private final AtomicBoolean ended = new AtomicBoolean();
    private volatile @Nullable Future<?> nextPoll;

    private BackgroundWait(Wait<T> wait) {
        this.wait = wait;
    }

    public static <T extends @Nullable Object> CompletableFuture<T> start(Wait<T> wait) {
        BackgroundWait<T> running = new BackgroundWait<>(wait);
        running.future.whenComplete((result, failure) -> running.end(failure));
        running.pollAfter(Duration.ZERO);
        return running.future;
    }

    private void pollAfter(Duration pause) {
        nextPoll = POLLS.schedule(this::poll, pause.toNanos(), TimeUnit.NANOSECONDS);
    }

    private void poll() {
        if (future.isDone()) {
            return;
        }
        try {
            Duration pause = wait.poll();
            if (pause != null) {
                pollAfter(pause);
                return;
            }
            T result = wait.result();
            end(null);
            COMPLETIONS.execute(() -> future.complete(result));
        } catch (RuntimeException | Error e) {
            try {
                end(e);
            } finally {
                COMPLETIONS.execute(() -> future.completeExceptionally(e));
            }
        }
    }

    private void end(@Nullable Throwable failure) {
        if (ended.compareAndSet(false, true)) {
            Future<?> pending = nextPoll;
            if (pending != null) {
                pending.cancel(false);
            }
            wait.end(failure);
        }
    }

    private static ScheduledThreadPoolExecutor polls() {
        ScheduledThreadPoolExecutor pool =
                new ScheduledThreadPoolExecutor(POLLING_THREADS, daemons("huaweicloud-job-poll"));
        pool.setRemoveOnCancelPolicy(true);
        pool.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** They serve every caller, so they inherit none's thread-local values. */
    private static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(null, task, name, 0, false);
            thread.setDaemon(true);
            return thread;
        };
    }
}

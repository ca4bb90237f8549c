package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.TransportException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the pieces of one transfer side by side, each on a thread that ends with it. For one thread. */
final class Workers<T> implements AutoCloseable {

    private final ObsContext obs;
    private final Consumer<T> results;
    private final Set<Thread> running = new HashSet<>();
    private final BlockingQueue<Outcome<T>> outcomes = new LinkedBlockingQueue<>();

    private record Outcome<T>(
            Thread thread, @Nullable T result, @Nullable Throwable failure) {}

    /** @param results called on the owner's thread, in the order in which pieces end */
    Workers(ObsContext obs, Consumer<T> results) {
        this.obs = obs;
        this.results = results;
    }

    /** Waits until a piece may start, and throws what an earlier one has thrown. */
    void awaitRoom() {
        // A piece without a connection would spend its deadline waiting for the others.
        int most = Math.min(obs.runtime().concurrency(), obs.session().pool().max());
        while (!outcomes.isEmpty() || running.size() >= most) {
            awaitOne();
        }
    }

    void start(Callable<T> piece) {
        // Taken out by the thread: on newer JDKs one that has ended still holds its task, and with it a part's bytes.
        Queue<Callable<T>> task = new ArrayDeque<>(List.of(obs.services().inThisObservation(piece)));
        Thread thread = new Thread(() -> outcomes.add(run(task.remove())), "huaweicloud-obs-transfer");
        thread.setDaemon(true);
        thread.start();
        running.add(thread);
    }

    private static <T> Outcome<T> run(Callable<T> task) {
        try {
            return new Outcome<>(Thread.currentThread(), task.call(), null);
        } catch (Exception | Error e) {
            return new Outcome<>(Thread.currentThread(), null, e);
        }
    }

    /** False if no piece is running. */
    boolean awaitOne() {
        if (running.isEmpty()) {
            return false;
        }
        Outcome<T> outcome;
        try {
            outcome = outcomes.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TransportException("An OBS transfer ended: the thread was interrupted", false, e);
        }
        running.remove(outcome.thread());
        Throwable failure = outcome.failure();
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw new HuaweiCloudException("An OBS transfer failed: " + failure, failure);
        }
        results.accept(Objects.requireNonNull(outcome.result()));
        return true;
    }

    void awaitAll() {
        while (!running.isEmpty()) {
            awaitOne();
        }
    }

    /** Breaks off what is running, and waits for it, so that nothing is sent or written afterwards. */
    @Override
    public void close() {
        running.forEach(Thread::interrupt);
        boolean interrupted = false;
        for (Thread thread : running) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        running.clear();
        outcomes.clear();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

package io.hwspring.cloud.emulator.internal.kit;

import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpRetryException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * The requests that the emulator makes itself, as SMN does to its subscribers. Only loopback addresses get any. They
 * go out when the world's lock is free again, since their receivers call back.
 */
public final class Callbacks implements AutoCloseable {
    /** A POST of JSON that waits to be sent. */
    record Callback(URI address, Map<String, String> headers, byte[] body, Account account) {}

    private static final System.Logger LOG = System.getLogger(Callbacks.class.getName());
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)localhost|\\[::1]|127(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}");
    private static final int TIMEOUT_MILLIS = 5000;
    private static final int RETRIES = 6;
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final int NO_REPLY = -1;

    private final List<Callback> queued = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "huaweicloud-emulator-callback");
        thread.setDaemon(true);
        return thread;
    });
    private final World world;

    Callbacks(World world) {
        this.world = world;
    }

    /** It goes by the address's text, so that no other name is even looked up. */
    static boolean isLoopback(URI address) {
        return address.getHost() != null && LOOPBACK.matcher(address.getHost()).matches();
    }

    /** Call it holding the world's lock. */
    public void post(URI address, Map<String, String> headers, Obj body) {
        if (isLoopback(address)) {
            queued.add(new Callback(address, Map.copyOf(headers), Json.write(body), world.account()));
        } else {
            LOG.log(
                    System.Logger.Level.INFO,
                    "The emulator sends nothing to {0}: it is not on loopback",
                    address.getHost());
        }
    }

    List<Callback> take() {
        List<Callback> taken = List.copyOf(queued);
        queued.clear();
        return taken;
    }

    /** Unless the emulator is realistic, it waits for each one's first try, so that a test has nothing to wait for. */
    void send(List<Callback> callbacks) {
        if (callbacks.isEmpty()) {
            return;
        }
        CountDownLatch tried = new CountDownLatch(callbacks.size());
        try {
            callbacks.forEach(callback -> threads.execute(() -> deliver(callback, tried)));
            if (!world.isRealistic() && !tried.await(TIMEOUT_MILLIS, TimeUnit.MILLISECONDS)) {
                LOG.log(System.Logger.Level.WARNING, "A subscriber has not answered within 5 seconds");
            }
        } catch (RejectedExecutionException e) {
            LOG.log(System.Logger.Level.DEBUG, "The emulator was closed before a callback", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private void deliver(Callback callback, CountDownLatch tried) {
        Instant due = world.now();
        int status;
        try {
            status = exchange(callback);
        } finally {
            tried.countDown();
        }
        for (int retry = 0; retry < RETRIES && (status == NO_REPLY || status >= 500); retry++) {
            Duration pause = FIRST_PAUSE.multipliedBy(1L << retry);
            due = due.plus(pause);
            if (!waitFor(due, pause, callback)) {
                return;
            }
            status = exchange(callback);
        }
        if (status / 100 != 2) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "A callback to " + callback.address().getHost() + ":"
                            + callback.address().getPort() + " is given up: "
                            + (status == NO_REPLY ? "no reply" : "HTTP " + status));
        }
    }

    /** Ends by the emulator's clock or, as that may stand still, by real time. False after a reset or the close. */
    private boolean waitFor(Instant due, Duration longest, Callback callback) {
        long start = System.nanoTime();
        try {
            do {
                Thread.sleep(10);
                if (!world.locked(world::account).equals(callback.account())) {
                    return false;
                }
            } while (world.now().isBefore(due) && System.nanoTime() - start < longest.toNanos());
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static int exchange(Callback callback) {
        try {
            HttpURLConnection http =
                    (HttpURLConnection) callback.address().toURL().openConnection(Proxy.NO_PROXY);
            try {
                http.setInstanceFollowRedirects(false);
                http.setConnectTimeout(TIMEOUT_MILLIS);
                http.setReadTimeout(TIMEOUT_MILLIS);
                http.setRequestProperty("Content-Type", "application/json;charset=UTF-8");
                http.setRequestProperty("Connection", "close");
                callback.headers().forEach(http::setRequestProperty);
                http.setDoOutput(true);
                // Without a length, the JDK would repeat a failed POST by itself.
                http.setFixedLengthStreamingMode(callback.body().length);
                try (OutputStream out = http.getOutputStream()) {
                    out.write(callback.body());
                }
                return http.getResponseCode();
            } finally {
                http.disconnect();
            }
        } catch (HttpRetryException e) {
            return e.responseCode();
        } catch (IOException e) {
            return NO_REPLY;
        }
    }
}
